// An apostrophe keeps a spreadsheet from running text as a formula. Text that has one there already gets another, so that
// taking one off always gives the text back.
const NEEDS_ESCAPE = /^'*[\t\r ]*[=+\-@]/;

export const escapeFormula = (text: string): string => (NEEDS_ESCAPE.test(text) ? `'${text}` : text);

export const unescapeFormula = (text: string): string =>
  text[0] === "'" && NEEDS_ESCAPE.test(text) ? text.slice(1) : text;
