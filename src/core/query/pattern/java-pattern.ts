// rlike comes from Spark, so it takes Java's regular expressions. They are translated to JavaScript's, or refused if
// that is impossible.
import { InputError } from "../../util/errors";
import { escapePattern } from "../../util/strings";
import { ownValue } from "../../util/objects";

/** These are written as the contents of a character class. */
const POSIX: Partial<Record<string, string>> = {
  Lower: "a-z",
  Upper: "A-Z",
  Alpha: "a-zA-Z",
  Digit: "0-9",
  Alnum: "a-zA-Z0-9",
  XDigit: "0-9a-fA-F",
  Punct: String.raw`!-\/:-@\[-\x60{-~`,
  Graph: "!-~",
  Print: " -~",
  Blank: String.raw` \t`,
  Space: String.raw` \t-\r`,
  Cntrl: String.raw`\0-\x1f\x7f`,
  ASCII: String.raw`\0-\x7f`,
};
const SPACES = { h: String.raw`\t\p{Zs}`, v: String.raw`\n-\r\x85\u2028\u2029` };
const PROPERTIES: Partial<Record<string, string>> = { Digit: "Nd", Punctuation: "P", WhiteSpace: "White_Space" };
const ANCHORS: Partial<Record<string, string>> = {
  A: "(?<![^])",
  z: "(?![^])",
  Z: String.raw`(?=\r?\n?(?![^]))`,
  R: String.raw`(?:\r\n|[${SPACES.v}])`,
};

const TOKEN =
  /\\Q[^]*?(?:\\E|$)|\\[pP](?:\{[^}]*\}|\w)|\\[xu]\{\w+\}|\\k<\w+>|\\0[0-7]{1,3}|\\[^]|\(\?[a-zA-Z-]+[:)]|\(\?>|\{\d+(?:,\d*)?\}\+?|[*+?]\+|&&|[^]/gu;

const unsupported = (part: string, what: string) => new InputError(`${part} (${what}) is not supported in rlike`);

const byCode = (code: number) => `\\u{${code.toString(16)}}`;

function isProperty(name: string): boolean {
  try {
    return new RegExp(`\\p{${name}}`, "u").unicode;
  } catch {
    return false;
  }
}

function set(inside: string, isNegated: boolean, inClass: boolean, token: string): string {
  if (inClass && isNegated) throw unsupported(token, "a negated set inside a class");
  return inClass ? inside : `[${isNegated ? "^" : ""}${inside}]`;
}

function property(token: string, inClass: boolean): string {
  const name = token.slice(2).replace(/[{}]/g, "");
  const posix = ownValue(POSIX, name);
  if (posix) return set(posix, token[1] === "P", inClass, token);
  const bare = name.replace(/^(Is|script=|sc=|gc=|general_category=)/i, "");
  const capitalised = bare.charAt(0).toUpperCase() + bare.slice(1).toLowerCase();
  const known = [ownValue(PROPERTIES, bare) ?? bare, `Script=${bare}`, `Script=${capitalised}`].find(isProperty);
  if (!known) throw unsupported(token, "a block or an unknown property");
  return `${token.slice(0, 2)}{${known}}`;
}

function escape(token: string, inClass: boolean): string {
  const [, mark] = token;
  if (mark === "Q") return escapePattern(token.slice(2).replace(/\\E$/, "")).replaceAll("-", byCode(45));
  if (/[pP]/.test(mark)) return property(token, inClass);
  if (/[hHvV]/.test(mark)) return set(/h/i.test(mark) ? SPACES.h : SPACES.v, /[HV]/.test(mark), inClass, token);
  if (token.startsWith("\\x{")) return `\\u${token.slice(2)}`;
  if (mark === "0") return byCode(parseInt(token.slice(1), 8));
  if (mark === "a" || mark === "e") return byCode(mark === "a" ? 7 : 27);
  if (ANCHORS[mark] && !inClass) return ANCHORS[mark];
  if (/[dDwWsSbBnrtfcxuk1-9]/.test(mark)) return token;
  if (/[a-z]/i.test(mark)) throw unsupported(token, "an unknown escape");
  return byCode(token.codePointAt(1)!);
}

function outsideClass(token: string): string {
  if (token === "(?>") throw unsupported(token, "an atomic group");
  if (token.startsWith("(?")) throw unsupported(token, "flags after the start");
  if (token.length > 1 && token.endsWith("+")) throw unsupported(token, "a possessive quantifier");
  return /^[\]{}]$/.test(token) ? `\\${token}` : token;
}

/** Throws an `InputError` that names what is not supported, or a `SyntaxError`. */
export function javaPattern(pattern: string): RegExp {
  const [opening = "", flags = ""] = /^(?:\(\?([imsud]+)\))/.exec(pattern) ?? [];
  const tokens = pattern.slice(opening.length).match(TOKEN) ?? [];
  const isSet = (token = "") => /^\\[dDwWsShvpP]/.test(token);
  let classStart = -1;
  const translated = tokens.map((token, at) => {
    if (token.startsWith("\\") && token.length > 1) return escape(token, classStart >= 0);
    if (classStart < 0) {
      if (token === "[") classStart = at + (tokens[at + 1] === "^" ? 2 : 1);
      return outsideClass(token);
    }
    if (token === "[" || token === "&&") throw unsupported(token, "a class within a class");
    if (token === "]" && at > classStart) classStart = -1;
    else if (token === "]" || (token === "-" && (isSet(tokens[at - 1]) || isSet(tokens[at + 1])))) return `\\${token}`;
    return token;
  });
  return new RegExp(translated.join(""), `u${[..."ims"].filter((flag) => flags.includes(flag)).join("")}`);
}
