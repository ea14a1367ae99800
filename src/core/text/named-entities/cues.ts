// The words that show what kind of name stands beside them. They are folded: in small letters, and without accents.
import { fold } from "../../util/strings";
import type { Language } from "../stop-words";

const wordSet = (words: string): ReadonlySet<string> => new Set(fold(words).match(/\S+/g));

export type Sex = "male" | "female";

export interface Title {
  /** One word for all the spellings of a title. */
  name: string;
  sex?: Sex;
}

/** The spellings of one title are joined by slashes. */
const TITLES: [Sex | undefined, string][] = [
  [
    "male",
    `mr/mister/m/monsieur/herr/herrn/señor/sr/signor/signore/senhor/mijnheer/meneer/pan/господин master sir lord/milord don/dom
    king/roi/könig/rey/царь prince/prinz/fürst/príncipe/князь duke/duc/herzog/duque count/comte/graf/conde/conte/граф earl baron
    marquis/marquess/marqués viscount/vicomte emperor/kaiser tsar/czar sultan pope father/père/padre/fray/abbé brother
    uncle/oncle/onkel/tío/zio/дядя squire maître rev/reverend/parson/pastor/pfarrer bishop archbishop cardinal rabbi sheikh
    capt/captain/capitaine/capitán/hauptmann col/colonel/coronel/oberst gen/general major lt/lieut/lieutenant/leutnant
    sgt/sergeant corporal admiral commodore`,
  ],
  [
    "female",
    `mrs/mistress/missus/mme/madame/madam/frau/señora/sra/signora/senhora/mevrouw/fru/pani/госпожа
    miss/mlle/mademoiselle/fräulein/señorita/srta/signorina/juffrouw/fröken/panna ms lady dame doña/dona/donna
    queen/reine/königin/reina princess/princesse/prinzessin/княгиня/княжна duchess/duchesse countess/comtesse/gräfin/графиня
    baroness/baronne/baronin marquise/marchioness empress mother/mère sister/sœur aunt/auntie/tante/tía/zia widow/veuve`,
  ],
  [
    undefined,
    `dr/doctor/docteur/doktor/доктор prof/professor/professeur president senator/sen governor/gov judge justice mayor
    chancellor minister secretary ambassador inspector detective commander cousin/cousine/vetter hon/honourable/honorable`,
  ],
];

const titles = new Map(
  TITLES.flatMap(([sex, groups]) =>
    [...wordSet(groups)].flatMap((group) => {
      const spellings = group.split("/");
      const title = { name: spellings[0], sex };
      return spellings.map((spelling): [string, Title] => [spelling, title]);
    }),
  ),
);

export const titleOf = (word: string): Title | undefined => titles.get(word);

/** These say how someone is related to the speaker, and so tell no two people apart. */
export const KIN = ["cousin", "sister", "brother", "aunt", "uncle"];

/** A full stop after one of these ends no sentence. */
export const ABBREVIATIONS = wordSet(
  "mr mrs ms messrs mme mlle mm sr sra srta dr prof rev capt col gen lt lieut sgt hon sen gov st ste mt ft",
);

export const isNumeral = (word: string): boolean => /^(?=.)x{0,3}(ix|iv|v?i{0,3})$/.test(word);

/** Small words that stand within a person's name. */
export const PARTICLES = wordSet("de du da di del della van von der den ter la le al el bin ibn d");

/** They end the name of a place, as in Baker Street, or start it, as in Lake Geneva. */
export const PLACE_WORDS =
  wordSet(`street st road lane avenue boulevard square place row terrace court gardens garden park
hall house lodge cottage manor grange abbey castle palace tower church chapel cathedral inn hotel farm ranch mill station
bridge gate harbour harbor port fort city town village county shire province state states kingdom republic empire territory
island islands isle isles river creek lake sea ocean bay gulf sound strait straits channel canal coast beach cape point
mount mt mountain mountains hill hills heights ridge peak pass valley vale canyon desert forest wood woods grove moor heath
common green field fields plain plains falls springs corner market airport parsonage rectory vicarage
rue quai château côte mont lac île calle río monte sierra via piazza rua straße platz`);

/** They start the name of a place, as in New Bedford. */
export const PLACE_STARTS = wordSet(
  "new north south east west northern southern eastern western upper lower san santa los las",
);

/** Continents, seas, rivers and regions, which the lists of countries and towns lack. */
export const REGIONS =
  wordSet(`europe asia africa america arctic antarctic antarctica atlantic pacific mediterranean baltic
adriatic caribbean alps andes himalayas pyrenees rockies sahara thames seine rhine danube loire tiber volga nile ganges
euphrates siberia scandinavia balkans arabia palestine holland flanders normandy brittany provence burgundy bavaria saxony
tuscany lombardy sicily andalusia catalonia crimea bengal cornwall devon dorset somerset surrey sussex essex middlesex
norfolk suffolk`);

/** Beside those that `isOrganisation` knows. */
export const ORGANISATION_WORDS =
  wordSet(`government congress senate parliament army navy office board bureau administration service
league nations organisation organization authority assembly railway railroad airlines hospital laboratory observatory centre
center times journal gazette herald brothers sons regiment police reserve
académie société compagnie ministère banque école universidad compañía banco ministerio verein gesellschaft`);

/** Capitalised, and yet no person, place or organisation. */
export const NOT_NAMES = wordSet(`january february march april may june july august september october november december
monday tuesday wednesday thursday friday saturday sunday feb sept oct nov dec christmas easter michaelmas lent sabbath whitsuntide thanksgiving
chapter volume vol book part section figure fig table appendix page preface introduction contents illustration footnote
god heaven heavens providence nature fate fortune bible scripture testament majesty highness excellency ladyship lordship
mamma mama papa ma pa mum mom dad daddy grandma grandpa granny esq jr o oh ah ok tv
man woman son daughter child boy girl husband wife madonna virgin devil satan death love time life truth north south east west
monseigneur sire sainte-vierge
english british french dutch irish scotch scots scottish welsh latin greek roman hebrew arab arabic jew jewish christian
catholic protestant puritan muslim hindu buddhist european african asian oriental western eastern northern southern negro
gothic victorian yankee saxon celtic persian federal national communist socialist republican democrat democratic tory whig
dieu seigneur noël pâques chapitre dios capítulo dio gott kapitel бог господи глава
januar februar märz mai juni juli oktober dezember montag dienstag mittwoch donnerstag freitag samstag sonntag`);

/** Words that often start an English sentence, and are not among the stop words. */
export const OPENERS =
  wordSet(`yes well yet though although however perhaps besides indeed thus therefore still even every
one two three let like since whether upon without within among unless nevertheless meanwhile presently suddenly sometimes
poor dear dearest old young little good great many much another either neither nothing something everything nobody shall
may might must come look see tell ask give take go say said thank please alas hello never always next last first`);

/** Given names of women, which keep "Mr. Bennet" from being taken for Jane Bennet. */
export const WOMENS_NAMES =
  wordSet(`abigail ada adele agatha agnes alice alison amy ann anne annie barbara beatrice becky
bess bessie beth betsey betsy betty bridget camille carol caroline carrie catherine cecily charlotte christine claire
constance daisy deborah dolly dorothy edith eleanor elinor elisabeth eliza elizabeth ellen elsie emily emma esther ethel
eve fanny frances gertrude grace hannah harriet helen hester hilary irene isabel isabelle jane janet jeanne jennifer jenny
jessie joan josephine judith julie karen kate katharine katherine kathleen kitty lily lizzie lizzy louise lucy lydia mabel
madeleine maggie margaret marguerite marian marianne marie marion mary maud meg michelle mildred millicent miriam molly
nancy nell nellie nicole peggy penelope phoebe polly rachel rose ruth sally sarah sophie stephanie sue susan sylvie therese
violet winifred`);

export interface Cues {
  articles: ReadonlySet<string>;
  /** Before a name, these mostly mean a place. */
  at: ReadonlySet<string>;
  /** These lead to places and to people alike. */
  towards: ReadonlySet<string>;
  /** Beside a name, these mean a person. */
  said: ReadonlySet<string>;
}

const CUES: Partial<Record<Language, Record<keyof Cues, string>>> = {
  English: {
    articles: "the a an",
    at: "in at near into throughout across",
    towards: "to from towards toward through reached left leave visited on over along around round beyond via",
    said: `said says asked replied answered cried exclaimed thought told whispered shouted muttered murmured continued added
    remarked observed laughed smiled sighed nodded looked felt knew wrote saw took gave had who whose dear poor`,
  },
  French: {
    articles: "le la les l un une du des au aux",
    at: "en dans",
    towards: "a vers",
    said: "dit disait demanda répondit reprit répliqua écria fit ajouta pensa murmura continua",
  },
  German: {
    articles: `der die das dem den des ein eine einer einem einen eines kein keine keinen im am vom zum zur beim ins sein seine
    seiner seinem seinen seines ihre ihrer ihrem ihren ihres mein meine meiner meinem meinen diese dieser diesem diesen dieses`,
    at: "in nach",
    towards: "aus bei",
    said: "sagte sagt fragte antwortete rief dachte sprach erwiderte meinte lachte",
  },
  Spanish: {
    articles: "el la los las un una del al",
    at: "en",
    towards: "desde hacia hasta",
    said: "dijo respondió preguntó replicó exclamó contestó pensó",
  },
  Italian: {
    articles: "il lo la le gli i l un una del della",
    at: "in",
    towards: "a da verso",
    said: "disse rispose domandò chiese esclamò pensò gridò",
  },
  Portuguese: { articles: "os as um uma", at: "em no na", towards: "para", said: "disse respondeu perguntou exclamou" },
  Dutch: { articles: "de het een", at: "in te", towards: "naar uit", said: "zei zeide vroeg antwoordde riep dacht" },
  Russian: { articles: "", at: "в во из", towards: "на до", said: "сказал сказала спросил спросила отвечал отвечала" },
};

export function cuesOf(languages: readonly Language[]): Cues {
  const all = (kind: keyof Cues) => wordSet(languages.map((language) => CUES[language]?.[kind] ?? "").join(" "));
  return { articles: all("articles"), at: all("at"), towards: all("towards"), said: all("said") };
}
