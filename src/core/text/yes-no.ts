import { fold } from "../util/strings";

const YES = /^(1(\.0+)?|x|y|t|yes|true|ja|oui|si|sim|tak|да|evet|igen|kylla|ναι|نعم|כן|はい|是|[✓✔☑●•*×+])$/;
const NO =
  /^(|-?0+([.,]0+)?|\.0+|n|f|no|false|nein|non|nee|nej|nao|nie|нет|hay[ıi]r|nem|ei|οχι|لا|לא|いいえ|否|[✗✘☐])$/;
const LONGEST = 12;

export const meansYes = (text: string): boolean => text.length < LONGEST && YES.test(fold(text));

/** Empty, zero or no. */
export const meansNo = (text: string): boolean => text.length < LONGEST && NO.test(fold(text));
