// The words that the presets go by. A named preset gives what it always has, so these stay as they are when the lexicon grows.
import { fold } from "../../util/strings";

const any = (list: string) => fold(list).replaceAll(" ", "|").replaceAll("_", " ");
const whole = (pattern: string) => new RegExp(`^(?:${pattern})$`);
const last = (list: string) => new RegExp(`(?:^| )(?:${any(list)})$`);

/** In a header that is all capitals or all small letters, nothing else shows where `ARTISTBIO` parts. */
const RUN_TOGETHER =
  /\b(artist|begin|end|birth|death|display|date|(?:year|date|place)of)(bio|date|year|place|name|text|birth|death)\b/g;

/** `dateText` and `DATE_TEXT` are both "date text". */
export const headerWords = (name: string) =>
  fold(name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"))
    .replace(/[^\p{L}\d#]+/gu, " ")
    .replace(RUN_TOGETHER, (_, first: string, second: string) => `${first.replace(/of$/, " of")} ${second}`)
    .trim();

export const ID_HEADER =
  /\b(ids?|uuid|guid|key|index|idx|no|nr|num|number|ref|isbn|issn|doi|acno|qid|ulan|accession|inventory|sku|zip|postcode|phone|e ?mail)$|^(id|#|unnamed\b.*)$|^(object|constituent|record|item|row)id$/;
export const MEASURE_HEADER =
  /\b(price|amount|cost|count|total|height|width|depth|length|weight|size|dimensions?|duration|distance|score|rating|votes|budget|revenue|gross|population|lat|latitude|lon|lng|longitude|pages|age|time|delay|minutes|runtime|value)\b/;

export const ARTIST = any("artists? kunstler(?:in)? kunstenaar artistes? artistas? konstnar kunstner");
export const MAKER = `${ARTIST}|${any("creators? makers? authors? painter photographer designer architect director composer writer sculptor poet auteur autor autore urheber vervaardiger")}`;
export const TITLE = any("titles? titel titre titolo titulo tytul");
export const DATE = any(
  "date year dated dating datierung datering datation jahr datum annee fecha ano anno jaar rok created published released",
);

/** A header that holds one of these words is about something else: `ArtistBio`, `DateAcquired`. */
export const NOT_THE_NAME =
  /\b(bio|biography|id|nationality|role|date|year|gender|url|birth|death|begin|end|count|prefix|suffix|sort|notes?|type|country)\b/;
export const NOT_THE_DATE =
  /\b(acquired|acquisition|accession|birth|death|born|died|begin|end|artist|modified|updated?|added|entered)\b/;

export const END_WORDS: [string, string, isCertain: boolean][] = [
  ["source", "target", true],
  ["src", "dst", true],
  ["node ?(1|a)", "node ?(2|b)", true],
  ["subject", "object", false],
  ["origin|departure|source", "dest|destination|arrival", false],
  ["sender|from", "recipient|receiver|addressee|to", false],
  ["parent", "child", false],
  ["1|a", "2|b", false],
];

/** The headers that an edge table and its node table use, likeliest first. */
export const EDGE_HEADERS = {
  direction: ["directed", "type", "direction"],
  weight: ["weight", "weights", "count", "value", "strength", "frequency", "freq", "n"],
  relation: [
    "relation",
    "relationship",
    "predicate",
    "interaction",
    "edge type",
    "type",
    "kind",
    "label",
    "edge label",
  ],
  id: ["id", "node id", "node", "key"],
  label: ["label", "name", "title"],
  type: ["type", "node type", "kind", "category", "class"],
};

const WHEN = any("year date annee an ano anno fecha data jahr datum jaar rok год дата рік");
const WHERE = any("place country lieu pays lugar pais luogo paese local miejsce misto место страна");
const OF = "(?: (?:of|de|di|del|da|du|van))?";
const BIRTH = any(
  "birth naissance nacimiento nascita nascimento geburt geboorte urodzenia narozeni рождения народження",
);
const DEATH = any(
  "death deces mort muerte defuncion fallecimiento morte falecimento obito tod overlijden smierci umrti смерти смерті",
);
/** The ends of compounds: Todesjahr, geboortedatum, dödsår. */
const YEAR_END = " ?(?:year|date|jahr|datum|tag|jaar|ar|dato)";

export const LIFE_HEADERS = {
  biography: new RegExp(
    `${last("bio biography biografie biographie biografia биография").source}|^(?:(life )?dates|lebensdaten)$`,
  ),
  nationality: last(
    "nationality nationalitat nationalite nacionalidad citizenship staatsangehorigkeit nazionalita nacionalidade nationaliteit nationalitet narodowosc национальность гражданство 国籍 國籍 국적 الجنسية",
  ),
  gender: last("gender sex geschlecht sexe sexo sesso geslacht płeć пол 性别 性別 성별 الجنس"),
  born: whole(
    `(?:artist )?(?:(?:${WHEN})${OF} (?:${BIRTH}|born)|${BIRTH}|(?:birth|geburts|geboorte|fodelse|fodsels)${YEAR_END}|${any("born begin_date dob geboren geb nee? ne_e nacido nato född født родился 生年 生年月日 出生 出生年 出生年份 出生日期 출생 تاريخ_الميلاد سنة_الميلاد")})`,
  ),
  died: whole(
    `(?:artist )?(?:(?:${WHEN})${OF} (?:${DEATH}|died)|${DEATH}|(?:death|todes|sterbe|sterf|overlijdens|dods)${YEAR_END}|${any("died end_date dod gestorben verstorben gest decedee? fallecido morto overleden gestorven умер 没年 没年月日 卒年 逝世 逝世年份 逝世日期 死亡年份 死亡日期 사망 تاريخ_الوفاة سنة_الوفاة")})`,
  ),
  birthplace: whole(
    `birth ?(?:place|country)|(?:${WHERE})${OF} (?:${BIRTH})|${any("born_in geburtsort geburtsland geboorteplaats geboorteland födelseort 出生地")}`,
  ),
};

export const NAME_HEADER = whole(
  `(?:display |full )?name|${any("person nom nombre nome naam namn navn имя фио 姓名 氏名 이름 الاسم")}`,
);
