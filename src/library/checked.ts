import * as z from "zod";
import { UsageError } from "../core/util/errors";
import { suggestion } from "../core/util/suggest";
import type { Given, Options } from "../core/engine";

/** Plain JavaScript has no compiler to catch a misspelt option. */
export function checked<Own extends Options>(method: string, options: Own, given: unknown = {}): Given<Own> {
  const { data, error } = z.strictObject(options).safeParse(given);
  if (!error) return data as Given<Own>;
  const issue = error.issues.find(({ code }) => code === "unrecognized_keys") ?? error.issues[0];
  throw new UsageError(
    issue.code === "unrecognized_keys"
      ? `${method} has no option "${issue.keys[0]}".${suggestion(issue.keys[0], Object.keys(options))}`
      : `The option ${issue.path.join(".")} of ${method} is not valid. ${issue.message}.`,
  );
}
