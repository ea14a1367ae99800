// The headers of the facts of a life, as plain words.
import { fold } from "../../util/strings";

const any = (list: string) => fold(list).replaceAll(" ", "|").replaceAll("_", " ");
const whole = (pattern: string) => new RegExp(`^(?:${pattern})$`);
const last = (list: string) => new RegExp(`(?:^| )(?:${any(list)})$`);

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
