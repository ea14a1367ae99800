// Folds inflections without a dictionary: a word loses an ending only if the text also has the word that this leaves.
import type { Language } from "../stop-words";

/**
 * Rules are tried in order. "ies ied>y" replaces either ending by y, "s>" drops one, and a choice of replacements is
 * separated by commas. A hyphen marks a prefix. Chinese, Japanese and Thai nouns do not inflect.
 */
const RULES: Partial<Record<Language, string>> = {
  English: "ies ied>y; s>; ses>sis; es>; ves>f,fe; men>man; ices>ex,ix; ae>a; ed ing>e,",
  French: "s x>; aux>al,ail; ée>é; ive>if; euse>eux; elle>el; enne>en; ière>ier; ale>al; aise>ais; ienne>ien",
  German: "s n>; es en e er em ern ens>; innen>in; sse ssen sses>s; en er es em>e",
  Spanish: "s>; ces>z; iones>ión; ones>ón; anes>án; eses>és; es>; ada>ado; ida>ido; ica>ico; iva>ivo; osa>oso",
  Italian: "chi>co; ghi>go; che>ca; ghe>ga; i>o,e,io,a; e>a; ata>ato; ica>ico; iva>ivo; osa>oso",
  Dutch: "s n>; en e eren>; heden>heid; ven>f; zen>s",
  Portuguese: "ões ães>ão; ais>al; éis eis>el; óis>ol; ns>m; s>; es>; ada>ado; ida>ido; ica>ico; iva>ivo; osa>oso",
  Catalan: "s>; ions>ió; ques>ca; gues>ga; es>a; os>",
  Romanian:
    "ul ului ilor ii i uri urile urilor le lor>; a ei ele elor e ii ile ilor i>ă; ea ii ile ilor i>e; ia iei ii>ie",
  Swedish: "s n t>; en et ar er arna erna na r rna>; or orna>a; ar arna>e",
  Danish: "s n t r>; en et er erne ene e rne>",
  Norwegian: "s n t r>; en et er ene ne a e>",
  Finnish:
    "n t a ä ta tä ssa ssä sta stä lla llä lta ltä lle na nä ksi an än en in on nsa nsä ni>,i; sen set sta stä siä sia sten sessa sessä selle>nen; ksen kset ksessa ksessä ksia ksiä>s; den det tta ttä>s",
  Polish:
    "a u owi em ie e y i ów om ami ach owie>; y i ie ę ą om ami ach>a; a u em ami ach>o,e; ego emu ej ym ych ymi ą a e>y; iego iej im ich>i",
  Czech:
    "a u ovi em e ě y i ů ům ech ové>; y e ě u ou ám ami ách>a; a u em ě ech>o; i í ích emi>e; ého ému ém ým ých ými á é ou>ý",
  Hungarian:
    "t k ok ek ök ak ot et öt at ban ben ba be nak nek val vel ra re ról ről ból ből tól től hoz hez höz nál nél on en ön ja je>; át ák ában ába ának ával ára>a; ét ék ében ébe ének ével ére>e",
  Turkish:
    "lar ler da de ta te dan den tan ten ın in un ün nın nin nun nün ı i u ü yı yi yu yü sı si su sü ya ye a e la le yla yle nda nde>; ğı ği ğu ğü ğa ğe>k",
  Indonesian: "nya ku mu lah>",
  Russian:
    "а у ом е ы и ов ам ами ах ей>; ы и е у ой ам ами ах ей>а; а у ом е ам ами ах>о; я ю ем е и ей ям ями ях ью>ь; и е ю ей ям ями ях>я; ия ию ием ии ий иям иями иях>ие; я ю ем е и ев>й; ого ому ым ом ая ую ой ое ые ых ыми им ие их ими>ый,ий,ой; ка ку ком ке ки ков>ок; ца цу цом це цы цов>ец",
  Ukrainian:
    "а у ом ові і и ів ам ами ах>; и і у ою ам ами ах>а; а у ом і ам ами ах>о; я ю ем і ів ям ями ях>ь; і ї ю ею єю ям ями ях>я; ого ому им а у ої ій ою е і их ими>ий",
  Bulgarian: "ът ят та то те а я ове и>; и>а,я; а>о; ия>ие",
  Greek: "ου ο οι ων ους ε>ος; ου α ων>ο; ας ες ων>α; ης ες ων εις εων>η; ατος ατα ατων>α; ιου ια ιων>ι; η ες>ης",
  Arabic: "ال- وال- بال- كال- فال- لل->; ات>ة,; ون ين ان ها هم ه>; تها ته تهم>ة",
  Persian: "ها های هایی ان ات ی>",
  Hebrew: "ה- וה- בה- שה- מה- ו- ב- ל->; ים>; ות>ה,ת,",
  Hindi: "ों ें>; े ों>ा; ियों ियाँ ियां>ी,ि; ओं एँ एं>",
};

const IRREGULAR: Partial<Record<Language, string>> = {
  English: `children>child feet>foot teeth>tooth mice>mouse geese>goose men>man oxen>ox phenomena>phenomenon
    criteria>criterion stimuli>stimulus nuclei>nucleus radii>radius fungi>fungus spectra>spectrum strata>stratum
    bacteria>bacterium maxima>maximum minima>minimum corpora>corpus genera>genus lives>life leaves>leaf
    news>news means>means goods>goods species>species ethics>ethics physics>physics evening>evening`,
  French: "yeux>œil cieux>ciel fils>fils cours>cours fois>fois mois>mois",
  Italian: "uomini>uomo",
  Russian: "люди>человек людей>человек дня>день дней>день дни>день",
};

const SHORTEST_STEM = 3;
const MOST_ENDINGS = 4;

/** Lower case, with no hyphens, and without the marks that Greek moves about and that Arabic and Hebrew may leave out. */
export function plainForm(word: string, language: Language): string {
  if (/^[a-z]*$/.test(word)) return word;
  const lower = language === "Turkish" ? word.toLocaleLowerCase("tr") : word.toLowerCase();
  const joined = lower
    .normalize("NFKC")
    .replace(/[-‐\u200c]/g, "")
    .replaceAll("’", "'")
    .replaceAll("ё", "е");
  return /[\p{sc=Greek}\p{sc=Arabic}\p{sc=Hebrew}]/u.test(joined)
    ? joined.normalize("NFD").replace(/\p{M}/gu, "")
    : joined;
}

/** The other ways in which a stem is spelled with no ending: "stop" of "stopped", "Traum" of "Träume", "droom" of "dromen". */
function respellings(stem: string, language: Language): string[] {
  if (language === "German") return [stem.replace(/[äöü](?=[^äöü]*$)/, (vowel) => vowel.normalize("NFD")[0])];
  if (language === "English") return [stem.replace(/([bdglmnprt])\1$/, "$1")];
  if (language === "Dutch")
    return [stem.replace(/(?<![aeiou])([aeou])([^aeiou])$/, "$1$1$2"), stem.replace(/(.)\1$/, "$1")];
  return language === "Danish" || language === "Norwegian" ? [stem.replace(/(.)\1$/, "$1")] : [];
}

/** Gives the words that a word may be an inflection of, the likeliest first. */
export function baseGuesser(language: Language): (word: string) => string[] {
  const rules = (RULES[language]?.split("; ") ?? []).flatMap((rule) => {
    const [affixes, replacements] = rule.split(">");
    return affixes.split(" ").map((affix) => ({
      affix: plainForm(affix, language),
      isPrefix: affix.endsWith("-"),
      replacements: replacements.split(",").map((each) => plainForm(each, language)),
    }));
  });
  const irregular = new Map(IRREGULAR[language]?.split(/\s+/).map((pair) => pair.split(">") as [string, string]));
  return (word) => {
    if (irregular.has(word)) return [irregular.get(word)!];
    const bases: string[] = [];
    if (language === "English" && /(ss|us|is|eed)$/.test(word)) return bases;
    for (const { affix, isPrefix, replacements } of rules) {
      if (!(isPrefix ? word.startsWith(affix) : word.endsWith(affix))) continue;
      const stem = isPrefix ? word.slice(affix.length) : word.slice(0, -affix.length);
      for (const ending of replacements) {
        if (stem.length + ending.length < SHORTEST_STEM || stem.length < 2) continue;
        bases.push(stem + ending, ...(ending === "" && affix !== "s" ? respellings(stem, language) : []));
      }
    }
    // "Mütter" and "Vögel" have no ending, only an umlaut.
    if (language === "German" && /[äöü][^aeiou]+e[lnr]$/.test(word)) bases.push(...respellings(word, language));
    return bases;
  };
}

/** Gives each word's base among the words of a text, which are in their plain forms. */
export function inflectionFolder(words: ReadonlySet<string>, language: Language): (word: string) => string {
  const basesOf = baseGuesser(language);
  // "Meaning" has a plural, so it is a noun of its own. "United" is no form of "unit", as nothing is "uniting".
  const isOwnWord = (word: string) =>
    language === "English" &&
    (word.endsWith("ing")
      ? words.has(`${word}s`) || !words.has(word.replace(/y?ing$/, (end) => (end === "ing" ? "ed" : "ied")))
      : word.endsWith("ed") && !words.has(word.replace(/i?ed$/, (end) => (end === "ed" ? "ing" : "ying"))));
  return (word) => {
    const chain = [word];
    while (chain.length <= MOST_ENDINGS) {
      const last = chain.at(-1)!;
      const base = isOwnWord(last) ? undefined : basesOf(last).find((each) => words.has(each));
      if (base === undefined) break;
      // Two words may each pass for a form of the other, and must still get the same base.
      if (chain.includes(base)) return chain.slice(chain.indexOf(base)).sort()[0];
      chain.push(base);
    }
    return chain.at(-1)!;
  };
}
