import { SPELLING_MARK } from "../../util/strings";
import { STOP_WORDS } from "../stop-words";

const STOP = new Set(STOP_WORDS.English);

const TOKEN = new RegExp(String.raw`(?:[\p{L}\p{N}]+|${SPELLING_MARK})+`, "gu");

export const tokensOf = (text: string): string[] => text.toLowerCase().match(TOKEN) ?? [];

/** A stop word, a single character or a number. A keyword made only of these is ignored. */
export const isFiller = (token: string): boolean => token.length === 1 || STOP.has(token) || /^\p{N}+$/u.test(token);

/** A keyword does not match across these. */
export const CLAUSE_END = /[.,;:!?]\s/;
