// The words that are no text's subject, beyond the stop words. Those that are not listed still rank low, being evenly spread.
import { STOP_WORDS, type Language } from "../stop-words";
import { baseGuesser, plainForm } from "./inflections";

interface Lists {
  /** Never part of a term. */
  filler?: string;
  /** Part of a phrase, as in "New York" or "general relativity", but no term alone. */
  vague?: string;
  /** They join two nouns into a phrase: "slip of the tongue". */
  links?: string;
  /** A noun follows. */
  articles?: string;
}

const LISTS: Partial<Record<Language, Lists>> = {
  English: {
    filler: `able according accordingly across actually afterwards ago ah al alas almost alone along already although
      altogether always amid among amongst another anybody anyone anything anyway anywhere apart appear around aside ask
      away became become began begin begun behind beside besides beyond bring brought came certain certainly cf come concerning
      consider cried despite done dr eg eight either eleven else elsewhere enough especially et etc ever every everybody everyone everything
      everywhere except exclaimed far felt fig five former forth four furthermore gave get give given go goes going gone got hardly hast hath heard held
      hence hereafter hereby herein hitherto however ibid ie indeed instead kept knew know known latter less lest let like
      likewise made make many may maybe meant meanwhile merely might moreover mr mrs ms much must namely nay nearly neither never
      nevertheless nine nobody nothing notwithstanding nowhere often oh one oneself onto op others otherwise per perhaps pp put quite
      rather really regarding replied said saw say seem seen seldom seven several shall shalt shown since sir six somebody somehow someone
      something sometimes somewhat somewhere soon spoke still take taken tell ten thee thence thereby therefore therein thereof
      thereupon thine think thou though three throughout thus thy till today together told tomorrow took toward towards twelve twenty twice two
      unless unlike unto upon us use used using various versus via viz vol vs want went whatever whence whenever whereas whereby wherein
      wherever whether whichever whilst whoever whose within without ye yes yesterday yet see find found call try`,
    vague: `back bad best better big case chapter clear common day deal dear different due early easy end entire even example fact
      figure first following fourth full general good great greater greatest half high higher hundred important impossible instance kind large
      last later least left likely little long look low main manner matter mean mere miss moment near necessary need new next number
      old ordinary page part particular place point possible present previous ready real right second section short side similar simple
      single small sort special sure thing third thousand time true turn usual way well whole footnote illustration course hear longer oblige please receive rest suppose`,
    links: "of",
    articles: "the a an his her its their our my your this these of every no any in for with by on",
  },
  French: {
    filler: `afin ah ailleurs ainsi alla allait aller alors après assez aucun aucune aujourd'hui auprès aussi aussitôt autant autour autre autrefois
      avant beaucoup bien bientôt ça car celle celui cent cependant certain certaine ceux chacun chaque chez cinq combien comme comment contre
      demanda depuis dès deux devait devant devoir dire dis disait dit dix doit donc dont déjà écria eh encore enfin ensuite entre faire
      faisait fait fallait faut fit guère hui huit jamais jusqu jusque là loin lorsqu lorsque maintenant malgré mille mlle mme moins mr mrs ni non oh
      oui parce parfois parmi pendant peu peut peutêtre peuvent plus plusieurs plutôt pourquoi pourrait pourtant pouvait près presque puis puisqu puisque put
      quand quatre quelqu quelque quoi reprit répondit rien sais sait savait selon semblait sept seulement si six sous souvent surtout tandis tant
      tard tel telle toujours tous tout toute très trois trop va vais vers veut veux vingt voici voilà voir voit voulait vu monsieur madame`,
    vague:
      "bon bonne cas chose côté effet fois grand grande jour moment nouveau nouvelle petit petite premier première seul seule dernier milieu point sorte",
    links: "de du des d",
    articles: "le la les l un une du des au aux son sa ses ce cet cette ces mon ma mes leur leurs notre votre de d",
  },
  German: {
    filler: `aufl bd ebenda nr bloß dar darüber desto ebenfalls etwa fast freilich gewiß gewiss herr indes indessen läßt lässt lassen ließ nämlich
      obwohl scheint sagen sogar usw vgl vielmehr wenngleich wobei wodurch womit worauf`,
    vague: "art fall weise",
  },
  Spanish: {
    filler: `ahora algo algún alguna alguno allá allí ante antes aquel aquella aquello aquí así aun aún aunque bien cada casi cómo cosa cuál
      cuanto decía decir dejar después dice dicho dijo dio don doña dos él ellos ellas entonces entre era eran eres es esa esta está estaba estaban están estar
      este esto estos estoy fue fuera fueron ha había habían haber habrá hace hacer hacia hacía han has hay he hecho hizo hubiera hubo iba les luego
      menos mientras mis misma mismo mucha mucho nada nadie nosotros nuestra nuestro nunca os otra parece podía puede pueden pues respondió
      sé sea según señor ser será sería si sido siempre siendo sino son soy tal tampoco tan tanto tenía tener tengo tiene tienen toda todavía todo
      tras tres tus tuvo usted va ver vez veces vos vuestra vuestro yo`,
    vague: "buen buena bueno caso día gran grande manera mayor mejor modo nueva nuevo parte primer primera primero",
    links: "de del",
    articles: "el la los las un una del al su sus este esta mi de",
  },
  Italian: {
    filler: `allora altra altro ancora anzi aver avere bene così cosa dire disse dopo dove due dunque è ecco egli ella esse essere essi
      fare fatto forse fra già invece là mai meno mentre molto né nulla ogni oh ora però po poco poi poteva proprio può pure qualche quando
      quasi quel quei qui quindi rispose sé sempre senza sì solo sopra sotto stato stessa stesso tanto tre troppo tutta verso`,
    vague: "caso giorno gran grande modo nuovo parte prima primo volta",
    links: "di del della dei delle dell d",
    articles: "il lo la i gli le l un una del della dei delle dell al alla nel nella suo sua di",
  },
  Portuguese: {
    filler: `agora ainda algum alguma ali antes apenas aqui assim bem cada coisa dizer disse dois duas é então era eram está estava estão
      fazer fez foi fora foram há havia lá logo menos mesma mim nada nunca onde outra outro pode podia pois porém porque pouco quanto quase são
      seja sempre sendo ser será seria si sido sim sob sobre talvez tal tanto tão tem têm ter tinha toda todo três tudo vai ver vez`,
    vague: "bom caso dia forma grande modo nova novo parte primeira primeiro",
    links: "de do da dos das",
    articles: "o a os as um uma do da dos das no na ao seu sua de",
  },
  Catalan: { links: "de del dels d", articles: "el la els les l un una del dels al seu seva de d" },
  Dutch: {
    filler: `achter alle alleen bijna daarom dien echter eene eenige elk even gaan gaat geheel ging hadden hen hier jij komen komt kwam
      maken mij misschien moeten moest nooit onder ons onze slechts soms steeds terwijl toe tussen tusschen twee waar waarom weer welke werden
      wordt zag zeer zeggen zelfs zien zoals zoo zouden zullen den des gij`,
    articles: "de het een den der zijn haar hun deze dit van",
  },
  Russian: {
    filler: `будут бывает было быть вдруг весь вместе вообще впрочем всё всем говорил говорит говорить два еще знаю именно кажется каждый
      которая которого которое которой котором которую которые который которых либо мной могут мог моей наш нем нему несколько ними один одна одно
      однако около опять очень пока после потому поэтому просто пусть сама самый свое своего своей свои своих свой сейчас сказала сказать
      сколько собой спросил стал также такая такие таким тебе тем тоже три хотя хотел эта этих является`,
  },
};

/** Articles and the like may stand between a linking word and its noun. */
const AFTER_LINK = new Set("the la l los las".split(" "));

/** These come with names and quotations in any language. */
const PARTICLE = /^(de|la|le|les|du|des|der|und|von|el|del|di)$/;
const NUMERAL = /^(?=[ivxl])(xl|l?x{0,3})(ix|iv|v?i{0,3})$|^\d+(st|nd|rd|th|s|e|er|ème)?$/;
const WEB = /^(https?|www|html?|github|doi|url|href|arxiv|isbn)$/;
const ADVERB: Partial<Record<Language, RegExp>> = {
  English:
    /..(al|ous|ive|ful|less|ent|ant|ed|ing|ate|ite|ct|ar|[ai]b|ari|ure|ere|ete|ose|ise|ge|ide|ght|ng|ep|ck|ow|ir|ure|rt|st|en|asi|adi|ppi)ly$/,
  Spanish: /....mente$/,
  Italian: /....mente$/,
  Portuguese: /....mente$/,
};

export type WordClass = "content" | "vague" | "filler";

/** What the small words of some languages do. Every test takes a word in its plain form. */
export function smallWordsOf(languages: readonly Language[]) {
  const [main] = languages;
  const plain = (words: readonly string[]) => new Set(words.map((word) => plainForm(word, main)));
  const listed = (list: keyof Lists, of = languages) =>
    plain(of.flatMap((each) => LISTS[each]?.[list]?.split(/\s+/) ?? []));
  const stop = plain(languages.flatMap((each) => STOP_WORDS[each]));
  // A second language may be only a few quotations, whose common words can be subjects in the first.
  const [filler, vague] = [listed("filler"), listed("vague", [main])];
  const basesOf = baseGuesser(main);
  const isIn = (words: Set<string>, word: string) =>
    words.has(word) || ((!/ings?$/.test(word) || words === filler) && basesOf(word).some((base) => words.has(base)));
  const isTooShort = (word: string) =>
    /^\p{sc=Hiragana}{1,4}$/u.test(word) || (word.length < 2 && !/\p{sc=Han}/u.test(word)) || !/\p{L}/u.test(word);
  return {
    links: listed("links", [main]),
    afterLink: AFTER_LINK,
    articles: listed("articles", [main]),
    isStopWord: (word: string) => stop.has(word) || filler.has(word),
    classOf(word: string): WordClass {
      if (stop.has(word) || isTooShort(word) || NUMERAL.test(word) || WEB.test(word) || isIn(filler, word))
        return "filler";
      return word.length < 2 || PARTICLE.test(word) || isIn(vague, word) || ADVERB[main]?.test(word)
        ? "vague"
        : "content";
    },
  };
}

export type SmallWords = ReturnType<typeof smallWordsOf>;
