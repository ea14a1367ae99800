import { STOP_WORDS } from "../stop-words";

const STOP = new Set(STOP_WORDS.English);

export const tokensOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** A stop word, a single character or a number. A keyword made only of these is ignored. */
export const isFiller = (token: string): boolean => token.length === 1 || STOP.has(token) || /^\p{N}+$/u.test(token);

/** A keyword does not match across these. */
export const CLAUSE_END = /[.,;:!?]\s/;
