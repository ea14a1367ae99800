const PLAIN = "0123456789+-−";
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻";

/** Raised digits stay raised after a number, which they would otherwise change: 10³ is not 103. */
export const superscriptAfter = (before: string, text: string): string =>
  /[\d⁰¹²³⁴-⁻]/.test(before.slice(-1)) && /^[\d+−-][\d,\s]*$/.test(text)
    ? text.replace(/[\d+−-]/g, (character) => RAISED[PLAIN.indexOf(character)])
    : text;
