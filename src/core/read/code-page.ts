import { best, share, total } from "../util/arrays";
import type { ByteSource } from "../util/files";
import { asLatin1, joinBytes } from "./bytes";
import { createDecoder } from "./decode";
import { isRareSyllable } from "./korean";

const SAMPLE_BYTES = 2 ** 15;
const CONTEXT = 24;

/** The most likely comes first, and wins when scores are equal. */
const LATIN_PAGES = [
  "windows-1252",
  "macintosh",
  "windows-1250",
  "iso-8859-2",
  "ibm850",
  "windows-1254",
  "iso-8859-15",
  "windows-1257",
];
const OTHER_PAGES = ["windows-1251", "koi8-r", "ibm866", "windows-1253", "windows-1255", "windows-1256"];

/** The accented letters of each language. A word's letters should all come from one. */
const ALPHABETS = [
  "àâçéèêëîïôûùüœæ",
  "äöüßé",
  "áéíóúñü",
  "áàâãçéêíóôõú",
  "àèéìòù",
  "æøåé",
  "åäöé",
  "àçèéíïòóúü",
  "áðéíóúýþæö",
  "ąćęłńóśźż",
  "áčďéěíňóřšťúůýž",
  "áäčďéíľĺňóôŕšťúýž",
  "áéíóöőúüű",
  "čćđšž",
  "ăâîşţ",
  "çğıöşüâİ",
  "ąčęėįšųūž",
  "āčēģīķļņšūž",
  "õäöüšž",
];
const COMMON_LETTERS = "éèáíóúñüöäçàøåßãê";

/** The stretches around bytes outside ASCII, from anywhere in the file. */
async function sampleOf(file: ByteSource): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of file.open()) {
    for (let at = 0; at < chunk.length && size < SAMPLE_BYTES; at++) {
      if (chunk[at] < 0x80) continue;
      const start = Math.max(0, at - CONTEXT);
      for (let last = at; at < chunk.length && at - last < CONTEXT && at - start < SAMPLE_BYTES; at++) {
        if (chunk[at] >= 0x80) last = at;
      }
      pieces.push(chunk.slice(start, at), Uint8Array.of(0x0a));
      size += at - start;
    }
    if (size >= SAMPLE_BYTES) break;
  }
  return joinBytes(pieces);
}

/** How much a stretch between spaces and ASCII punctuation looks like writing in the Latin alphabet. */
function latinScore(word: string): number {
  const marks = [...word.replace(/[ -~]/g, "")];
  const letters = marks.filter((mark) => /\p{L}/u.test(mark)).map((mark) => (mark === "İ" ? mark : mark.toLowerCase()));
  const oddities = [
    !ALPHABETS.some((alphabet) => letters.every((letter) => alphabet.includes(letter))),
    /\p{Ll}(?![A-Z])\p{Lu}|^(?![a-z])\p{Ll}[A-Z]|[A-Z](?![a-zß])\p{Ll}[A-Z]/u.test(word),
    /^[A-Z](?![A-Z])\p{Lu}\p{Ll}/u.test(word),
    /\p{L}[^\p{L}\d’–—…\u00a0´·\u00ad]+\p{L}|\p{L}’(?!s$|t$|[dlmrv]|[aeiouhé\p{Lu}]|$)/u.test(word),
    /[£¥¢§¶©¿¡«‹„‚±¬¼½¾³¹‰†‡ˆ˜¨¯¸]\p{Ll}|\p{L}[£¥¢§¶¿¡«‹„‚±¬¼½¾¹‰†‡ˆ˜¨¯¸]/u.test(word) && !/^[¿¡«„]/.test(word),
    /[^\p{L}\w’‘“”„‚–—…«»‹›°£€¥¢§©®™½¼¾×·•ºª¿¡µ²³±´\u00a0]/u.test(word),
    /\d(?![a-zA-Zºªèµ])\p{L}|(?![a-zA-Z])\p{L}\d/u.test(word),
    letters.length > 0 && letters.length < 3 && !/[a-z]/i.test(word) && !/^[àèéåøáóíÀÉ]$/.test(word),
  ];
  // Thorn and eth are where other pages keep common letters, and Icelandic starts no word with eth.
  if (/^[Ðð]|.[þÞ]/.test(word)) return 0;
  // The Mac has í where Windows has its apostrophe, and a possessive is the likelier.
  if (/^\w{3,}’s$/.test(word)) return 1;
  const commonness = letters.length ? 0.5 + share(letters, (letter) => COMMON_LETTERS.includes(letter)) / 2 : 0.9;
  return commonness - 2 * total(oddities.map(Number));
}

/** The share of a text's letters that are among the commonest of Russian, Greek, Hebrew or Arabic. */
const otherScriptScore = (text: string) =>
  share([...text.replace(/[\s -~]/g, "")], (letter) => /[оеаинтсрвлαοιετσνηρςיוהלארתמבاليمونرتب]/.test(letter));

const wordsIn = (text: string) => (text.match(/[\w\u0080-\uffff]+/g) ?? []).filter((word) => /[^ -~]/.test(word));

/** What each multi-byte encoding's text must have, and what marks it as misread. Stricter ones first. */
const EAST_ASIAN_PAGES: [page: string, has: RegExp, lacks: RegExp][] = [
  ["shift_jis", /[\u3041-\u30ff]/, /[\ufffd\uff61-\uff9f]/],
  ["euc-kr", /\p{Script=Hangul}{2}/u, /[\ufffd\p{Script=Han}]/u],
  ["euc-jp", /[\u3041-\u30ff]/, /\ufffd/],
  ["gb18030", /\p{Script=Han}{2}/u, /[\ufffd\p{Co}]/u],
  ["big5", /\p{Script=Han}{2}/u, /[\ufffd\p{Co}]/u],
];

/** chardet knows which characters are common, which is decisive in a long sample but not in a short one. */
async function eastAsianPage(sample: Uint8Array, decoded: (page: string) => string): Promise<string | undefined> {
  const { analyse } = await import("chardet");
  const [sure] = analyse(sample).filter(
    ({ name, confidence }) => confidence > 50 && /^(Shift_JIS|EUC-|GB|Big5)/.test(name),
  );
  // Korean's rare syllables lie where other pages have common characters, so they must be few.
  const isKorean = share(decoded("euc-kr").match(/[가-힣]/g) ?? [], isRareSyllable) < 0.3;
  const fitting = EAST_ASIAN_PAGES.find(
    ([page, has, lacks]) => has.test(decoded(page)) && !lacks.test(decoded(page)) && (page !== "euc-kr" || isKorean),
  )?.[0];
  // chardet does not know the rare syllables, and takes text that has them for Chinese.
  if (fitting === "euc-kr" && [...decoded(fitting)].some(isRareSyllable)) return fitting;
  return sure?.name.toLowerCase() ?? fitting;
}

/** The likeliest encoding of a file that is not valid UTF-8. */
export async function guessCodePage(file: ByteSource): Promise<string> {
  const sample = await sampleOf(file);
  const decoded = (encoding: string) => createDecoder(encoding)(sample, true);

  // UTF-8 with a few foreign bytes pasted in: read as Windows-1252, the repair of mojibake restores the rest.
  if (share([...decoded("utf-8").replace(/[\s -~]/g, "")], (mark) => mark !== "\ufffd") > 0.6) return "windows-1252";

  const latinFit = (page: string) => {
    const scores = wordsIn(decoded(page)).map(latinScore);
    return total(scores) / scores.length;
  };
  const latin = best(LATIN_PAGES, latinFit) ?? LATIN_PAGES[0];
  const isMostlyAscii = share(wordsIn(asLatin1(sample)), (word) => /[\x80-\xff]{3}|([\x80-\xff].){3}/.test(word)) < 0.4;
  if (isMostlyAscii && latinFit(latin) > 0.4) return latin;
  const alphabetic = best(OTHER_PAGES, (page) => otherScriptScore(decoded(page)))!;
  if (!isMostlyAscii && otherScriptScore(decoded(alphabetic)) > 0.45) return alphabetic;
  return (await eastAsianPage(sample, decoded)) ?? (isMostlyAscii ? latin : alphabetic);
}
