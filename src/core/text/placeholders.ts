// What people and programs write in a cell to say that it is empty.
import { unique } from "../util/arrays";
import { fold } from "../util/strings";

/** These match only in this exact case, since Nan is a name and Na is sodium. */
const MARKS = String.raw`NA na NaN nan NAN NaT <NA> (blank) (Blank) (null) (NULL) NULL null Null \N nil NIL #N/A #NA #NULL! #REF! #VALUE! #NV - -- --- – — . .. ... … ? ?? ??? _ # -1 -1.0 -9 -99 -999 -9999`;

/** What databases, their exports and spreadsheets in other languages write. A hashtag is in small letters, so these are not. */
const PROGRAM_MARKS =
  /^(#(NULO|NULL|NE|NI|N\/?[ABDV]|Н\/Д|[¡¿]?(NULO|REF|VALUE|VALEUR|VALOR|VALORE|WERT|WAARDE|BEZUG|RIF|NAME|NOM|NOME|NOMBRE|NAAM|NUM|ZAHL|DIV\/0)(?=[!?]))[#!?]?|[<[{*](NULL|[Nn]ull|[Nn]il|[Nn]one|[Ee]mpty|[Nn]ulo|NULO)[>\]}*]|DBNull|\((empty|leer|vide|vazio|vac[ií]o|vuoto|leeg|en blanco|em branco|not set|пусто|空白)\))$/;

const PHRASES = [
  "n/a|n.a.|n.a|n/d|n.d.|n/k|none|undefined|unknown|missing|tbd|tba|no data",
  "not applicable|not available|not known|not given|not specified|not stated|not recorded|unspecified|no information",
  "unbekannt|k.a.|k. a.|keine angabe|keine angaben|nicht bekannt|nicht zutreffend|entfallt",
  "inconnu|inconnue|non renseigne|non renseignee|non communique|non disponible|sans objet|neant|s.o.|n.c.",
  "desconocido|desconocida|sin datos|sin dato|sin informacion|no aplica|no disponible|no consta|s/d|s.d.",
  "sconosciuto|sconosciuta|ignoto|non disponibile|non applicabile|onbekend|n.v.t.|nvt|niet van toepassing",
  "desconhecido|desconhecida|nao informado|nao se aplica|sem informacao|okand|ukendt|ukjent|tuntematon",
  "nieznany|nieznana|brak danych|neznamy|ismeretlen|bilinmiyor|неизвестно|неизвестен|нет данных|отсутствует|н/д|невідомо",
  "άγνωστο|غير معروف|לא ידוע|不明|不详|不詳|未知|无|なし|미상|없음",
].join("|");

const LONGEST = 24;
const marks = new Set(MARKS.split(" "));
const phrases = new Set(PHRASES.split("|").map(fold));

const isPhrase = (folded: string) =>
  phrases.has(/[_[(]/.test(folded) ? folded.replace(/_/g, " ").replace(/^[[(](.*)[\])]$/, "$1") : folded);

export const isPlaceholder = (value: string): boolean =>
  value.length <= LONGEST && (marks.has(value) || PROGRAM_MARKS.test(value) || isPhrase(fold(value)));

const NOBODY = new RegExp(
  `^[[(]?(?:${fold(
    [
      "anonym|anonyme|anonymus|anonimo|anonima|anoniem|anonimowy|anonymni|anon|anonim|n\\. ?n\\.|s\\. ?n\\.|anonymous",
      "no authors?(?: (?:ids?|names?))?(?: (?:available|listed|given|found|identified))?|authors? not (?:available|listed|given)",
      "ohne (?:verfasser|autor)|sans auteur|sin autor|sem autor|senza autore|без автора",
      "unbekannte?r?(?: (?:kunstler|meister|autor|fotograf|maler|verfasser)(?:in)?)?|(?:kunstler|autor) unbekannt",
      "(?:artiste|auteur|peintre|photographe) (?:inconnu|anonyme|non identifie)e?|non identifie|divers|verschiedene",
      "(?:autora?|artista|autore|pintor) (?:desconocid[oa]|desconhecid[oa]|ignoto|sconosciuto|anonim[oa]|nieznany)",
      "varios autores|autori vari|aa\\. ?vv\\.|vv\\. ?aa\\.|onbekende? (?:kunstenaar|maker)|okand konstnar|uk[ej]+n[dt]+ kunstner",
      "неизвестный(?: (?:художник|автор|мастер|фотограф))?|(?:автор|художник) неизвестен|аноним|невідомий(?: (?:художник|автор))?",
      "ανώνυμος|άγνωστος|佚名|无名氏|無名氏|匿名|作者不[详詳明]|작자 ?미상|مجهول|(?:فنان|مؤلف) مجهول|ناشناس|אלמוני|अज्ञात",
    ].join("|"),
  )})[\\])]?$`,
);

/** Whether a value means an unknown person, in any language. */
export const namesNobody = (name: string): boolean =>
  isPlaceholder(name) || (name.length <= 2 * LONGEST && NOBODY.test(fold(name)));

/** The placeholders that are also real codes of this length: NA is Namibia, and NAN is an airport in Fiji. */
export const codesLikePlaceholders = (length: number): string[] =>
  unique(
    [...marks, ...phrases]
      .filter((text) => text.length === length && /^[a-z]+$/i.test(text))
      .map((text) => text.toUpperCase()),
  );
