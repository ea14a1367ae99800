/** The user's files or names are at fault. The message says what was found and what to do next. */
export class InputError extends Error {
  override name = "InputError";
}

/** Bad input that may only be a bad guess, which the user can put right by saying how to read the file. */
export class GuessError extends InputError {
  override name = "GuessError";
}

/** An option or setting is malformed, whatever the files hold. */
export class UsageError extends Error {
  override name = "UsageError";
}

/** Goes by name, because an error that has crossed from a worker keeps its name and loses its class. */
export const isUserError = (error: unknown): error is Error =>
  error instanceof Error && ["InputError", "GuessError", "UsageError"].includes(error.name);

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** What to tell the user about any failure. */
export const messageOf = (error: unknown): string =>
  isUserError(error) ? error.message : `Graphloom met an unexpected problem: ${reasonOf(error)}`;
