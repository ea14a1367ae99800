// What a column of edge types says, as Gephi writes it in each of its languages.
import { fold } from "../util/strings";

const DIRECTED =
  "directed|dirigee?|orientee?|dirigid[ao]|direcionad[ao]|gerichtet|orientat[ao]|dirett[ao]|gericht|skierowan[ay]|orientovan[ay]|(ориентированн|направленн)(ое|ая|ыи)";
const IS_DIRECTED = new RegExp(`^(${DIRECTED}|有向的?|true|yes|1)$`);
const IS_UNDIRECTED = new RegExp(`^((un|in|on|non?|nao|nie|ne|не)[ -]?(${DIRECTED})|[无無]向的?|mutual|false|no|0)$`);

export const saysUndirected = (text: string): boolean => IS_UNDIRECTED.test(fold(text));

export const saysDirection = (text: string): boolean => saysUndirected(text) || IS_DIRECTED.test(fold(text));
