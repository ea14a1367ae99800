// Headers that come in pairs.

/** `ends` say outright that a row is an edge; `sides` meet as equals; `roles` may be played by different kinds of thing. */
export type Pairing = "ends" | "way" | "sides" | "roles" | "numbered";

const PAIRS: [Pairing, from: string, to: string][] = [
  ["ends", "source src quelle fuente fonte bron источник", "target tgt trg dst ziel cible objetivo alvo doel цель"],
  [
    "way",
    "source src from origin orig o start departure dep von herkunft origen origine origem depart desde de da van fran fra od откуда",
    "to target cible dest destination d end arrival arr nach an ziel destino destinazione arrivee hasta hacia vers a para naar till til do куда",
  ],
  [
    "way",
    "sender author writer from absender verfasser expediteur auteur remitente mittente afzender отправитель",
    "recipient recipients receiver addressee to empfanger adressat destinataire destinatario ontvanger получатель",
  ],
  ["way", "parent ego caller speaker follower", "child alter callee listener followed followee"],
  ["way", "winner winning win attacker killer", "loser losing lose defender killed victim"],
  ["way", "exporter reporter reporting", "importer partner"],
  ["way", "by", "to"],
  ["way", "teacher advisor mentor", "student advisee pupil mentee"],
  ["way", "predator consumer", "prey resource"],
  ["sides", "home heim local domicile mandante casa", "away visitor visiting gast auswarts visitante exterieur ospite"],
  ["sides", "white husband team", "black wife opponent opp"],
  ["roles", "subject head sujet subjekt sujeto soggetto", "object tail objet objekt objeto oggetto"],
  [
    "roles",
    "donor donors contributor funder funders funding giver grantor benefactor creditor payer payor supplier seller lender investor sponsor plaintiff acquirer spender donateur donante",
    "recipient recipients grantee grantees awardee donee debtor payee buyer purchaser borrower beneficiary defendant acquired empfanger beneficiaire beneficiario",
  ],
  ["numbered", "1 0 a x i u one first left", "2 1 b y j v two second right"],
];

const PAIR_WORDS = PAIRS.map(([pairing, from, to]) => ({ pairing, from: from.split(" "), to: to.split(" ") }));

export interface PairedHeaders {
  pairing: Pairing;
  /** The words that both have besides: `team` for home_team and away_team. */
  subject: string[];
  /** Nothing else tells the two apart. */
  isExact: boolean;
}

/** How readers and statistics programs number the columns of a table that has no header. */
const UNNAMED = /^(column|line|x|v|field)$/;

const without = (words: readonly string[], word: string) => words.toSpliced(words.indexOf(word), 1);

/** Headers that differ as acquiring and acquired do, or employer and employee. */
function doerAndDone(first: readonly string[], second: readonly string[]): PairedHeaders | undefined {
  const at = first.findIndex((word, place) => word !== second[place]);
  const [, stem] = /^(.{3,})(ing|er|or)$/.exec(first[at] ?? "") ?? [];
  const isDone = stem !== undefined && [`${stem}ed`, `${stem}ee`, stem.replace(/at$/, "ee")].includes(second[at]);
  const subject = first.toSpliced(at, 1);
  return isDone && subject.join() === second.toSpliced(at, 1).join()
    ? { pairing: "way", subject, isExact: true }
    : undefined;
}

const WAYS = PAIR_WORDS.filter(({ pairing }) => pairing === "way" || pairing === "sides").flatMap(({ from, to }) => [
  ...from,
  ...to,
]);
const COMPOUND = new RegExp(`^(${WAYS.filter(({ length }) => length > 3).join("|")})s?(\\p{L}{3,})$`, "u");

/** Herkunftsland and Zielland, or homecity and awaycity, as two words each. */
function compounds(first: readonly string[], second: readonly string[]): PairedHeaders | undefined {
  const [own, other] = [first, second].map((words) => COMPOUND.exec(words[0] ?? ""));
  return own && other && own[2] === other[2]
    ? pairedHeaders([own[1], own[2], ...first.slice(1)], [other[1], other[2], ...second.slice(1)])
    : undefined;
}

/** How two headers pair, if the first names where something starts and the second where it ends. */
export function pairedHeaders(first: readonly string[], second: readonly string[]): PairedHeaders | undefined {
  const found = PAIR_WORDS.flatMap(({ pairing, from, to }) => {
    const start = first.find((word) => from.includes(word) && !second.includes(word));
    const isPartner = (word: string) => pairing !== "numbered" || to.indexOf(word) === from.indexOf(start!);
    const end = start && second.find((word) => to.includes(word) && !first.includes(word) && isPartner(word));
    if (!start || !end) return [];
    const [own, other] = [without(first, start), without(second, end)];
    const isExact = own.join() === other.join();
    if (UNNAMED.test(own.join())) return [];
    // Short words such as "de" and "a" are in all sorts of headers, and a catalogue has a subject and an object id.
    if (!isExact && (pairing === "numbered" || /^s[uo][bjg]/.test(start) || Math.min(start.length, end.length) < 3))
      return [];
    return { pairing, subject: own.filter((word) => other.includes(word)), isExact };
  });
  return found.find(({ isExact }) => isExact) ?? doerAndDone(first, second) ?? compounds(first, second) ?? found[0];
}

export const isRoleOfGiver = (words: readonly string[]): boolean =>
  PAIR_WORDS.some(({ pairing, from }) => pairing === "roles" && words.some((word) => from.includes(word)));

export const isRoleOfTaker = (words: readonly string[]): boolean =>
  PAIR_WORDS.some(({ pairing, to }) => pairing === "roles" && words.some((word) => to.includes(word)));

/** `attacker` for attacker_3: what a numbered header has in common with its fellows. */
export function seriesOf(words: readonly string[]): string | undefined {
  const numbers = words.filter((word) => /^\d\d?$/.test(word));
  const stem = words.filter((word) => word !== numbers[0]).join(" ");
  return numbers.length === 1 && stem !== "" && !UNNAMED.test(stem) ? stem : undefined;
}

/** How two headers pair, whichever of them comes first. */
export const pairingOf = (one: readonly string[], another: readonly string[]): PairedHeaders | undefined =>
  pairedHeaders(one, another) ?? pairedHeaders(another, one);
