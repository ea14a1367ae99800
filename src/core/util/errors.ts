/** The user's files or names are at fault. The message says what was found and what to do next. */
export class InputError extends Error {
  override name = "InputError";
}

/** Bad input that may only be a wrong guess, which the user can fix by saying how to read the file. */
export class GuessError extends InputError {
  override name = "GuessError";
}

/** A keyword list or word vectors were opened alone. The page keeps them until their documents are opened. */
export class WaitingError extends InputError {
  override name = "WaitingError";

  constructor(file: string) {
    super(`${file} is a keyword list or word vectors. Open the documents or texts that go with it.`);
  }
}

/** An option or setting is malformed, whatever the files hold. */
export class UsageError extends Error {
  override name = "UsageError";
}

/** Checks the name, because an error sent from a worker keeps its name and loses its class. */
export const isUserError = (error: unknown): error is Error =>
  error instanceof Error && ["InputError", "GuessError", "WaitingError", "UsageError"].includes(error.name);

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const OUT_OF_MEMORY =
  "Graphloom ran out of memory. Try fewer files, rows or columns, or a proposal with fewer edges.";

/** How V8, SpiderMonkey and JavaScriptCore report a failed allocation. */
const ALLOCATION =
  /out of memory|allocation (failed|size overflow)|could not allocate|maximum (memory )?size exceeded|invalid (string|(typed )?array( buffer)?) length/i;

/** How Chromium, Firefox and Safari report a script that could not be fetched on demand. */
const NOT_FETCHED = /dynamically imported module|importing a module script failed/i;

/** A file's reader could not be fetched. The file is not at fault, so this is no `InputError`. */
export class MissingReaderError extends Error {
  override name = "MissingReaderError";

  constructor(file: string, cause: unknown) {
    super(`The reader for ${file} could not be downloaded`, { cause });
  }
}

const isMissingReader = (error: unknown) => error instanceof Error && error.name === "MissingReaderError";

export const isMissingPart = (error: unknown): boolean => isMissingReader(error) || NOT_FETCHED.test(reasonOf(error));

const missingPart = (error: unknown) =>
  `${isMissingReader(error) ? reasonOf(error) : "The part of Graphloom that does this could not be downloaded"}, and is not yet stored in this browser. Connect to the internet, reload the page and try again. “Work offline” stores every part ahead of time.`;

/** What to tell the user about any failure. */
export const messageOf = (error: unknown): string =>
  isUserError(error)
    ? error.message
    : ALLOCATION.test(reasonOf(error))
      ? OUT_OF_MEMORY
      : isMissingPart(error)
        ? missingPart(error)
        : `Graphloom met an unexpected problem: ${reasonOf(error)}`;
