import { decodeHTMLStrict } from "entities/decode";
import { asLabel } from "../../util/strings";

const WITHIN_A_WORD = /^<\/?(?:[abiosu]|em|font|span|strong|sub|sup)[\s>]/i;

/** The words that a label written in HTML shows. */
export const markupText = (html: string): string =>
  asLabel(decodeHTMLStrict(html.replace(/<[^<>]*>/g, (tag) => (WITHIN_A_WORD.test(tag) ? "" : " "))));
