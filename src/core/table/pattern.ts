import { InputError, reasonOf } from "../util/errors";
import { escapePattern } from "../util/strings";

export function compilePattern(pattern: string, flags: string): RegExp {
  try {
    return new RegExp(pattern, `${flags}u`);
  } catch {
    // Unicode mode refuses harmless escapes such as `\-`, which people do write.
    try {
      return new RegExp(pattern, flags);
    } catch (error) {
      throw new InputError(
        `"${pattern}" is not a valid pattern: ${reasonOf(error).replace(/^.*: /, "").toLowerCase()}.`,
      );
    }
  }
}

/** Matches any of the phrases whole and in any case. `*` stands for any text. */
export const wildcardPattern = (phrases: readonly string[]): RegExp =>
  new RegExp(`^(?:${phrases.map((phrase) => phrase.split("*").map(escapePattern).join(".*")).join("|")})$`, "i");
