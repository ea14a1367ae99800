// The words of headers and of the names of files. A word belongs here only if tables of many kinds use it, and it only ever
// tips what the values say. Words are compared in small letters and without accents.
import { fold } from "../../util/strings";
import { spelledWords } from "../../text/header-words";

const NAME_LETTERS: Record<string, string> = { f: "first", l: "last" };

/** In small letters, with `F Name` and `L Name` spelt out. */
export const wordsOf = (header: string): string[] =>
  spelledWords(header)
    .map(fold)
    // Statistics programs cut headers short: aut_lastn.
    .flatMap((word) =>
      /^(first|last|given|family)n[am]{0,2}$/.test(word) ? [word.replace(/n[am]*$/, ""), "name"] : word,
    )
    .map((word, at, words) => (words[at + 1] === "name" && word.length === 1 && NAME_LETTERS[word]) || word);

const HINTS = {
  id: "id ids uuid guid key pk index idx no nr num number numero nummer ref code codes codigo cod identifier identifiant identificador kennung isbn issn doi qid zip postcode postal phone slug # unnamed sequence seq rank ranking order ordre orden ordem ordine код номер 编号",
  title: "title titles titel titre titolo titulo titul tytul headline название заголовок 标题 題名 제목",
  name: "name names label nom nombre nome naam namn navn nazwa nazev bezeichnung libelle intitule имя наименование 名称 姓名 名前 이름",
  work: "film movie book novel play poem song track album painting artwork work article episode",
  variant:
    "original variant variants normalized normalised ascii alt alternate alternative other aka sort short abbr abbreviation abbrev translated translation translations native former local official scientific latin nick raw file",
  person:
    "person persons people persona personne author authors auteur auteurs autor autores autore autoren creator creators artist artists artiste artista kunstler director directors direccion realisateur regie regisseur regista diretor cast casts actor actors actress acteur acteurs actores reparto elenco starring stars writer writers editor editors composer komponist compositeur performer painter photographer architect designer designers illustrator translator inventor speaker guest nominee nominees laureate member members player coach sender addressee absender empfanger father mother spouse husband wife teacher student advisor автор 作者 导演 主演",
  givenName: "given first fn fname forename forenames vorname prenom voornaam fornamn fornavn imie имя nombres",
  middleName: "middle",
  familyName:
    "family famille last ln lname surname nachname familienname apellido apellidos cognome sobrenome achternaam efternamn nazwisko фамилия",
  lifeFact:
    "born birth birthday birthdate birthplace dob died death deathdate gender sex nationality citizenship bio biography ethnicity race suffix prefix honorific geboren gestorben geschlecht nationalitat naissance deces sexe nationalite nacimiento sexo",
  year: "year years yr jahr annee ano anno anio jaar rok ar год 年 年份 연도",
  date: "date dates dated datum datierung fecha data datetime timestamp time day season released release published publication premiere edition created founded дата 日期 日付",
  bookkeeping:
    "added acquired acquisition accession updated update modified entered edited accessed retrieved scraped online last",
  start: "start started begin began beginning from since first earliest debut beginn anfang von inicio desde inizio",
  end: "end ended ending to until till last latest stop finish fin ende bis hasta fine",
  weight:
    "weight weights count counts value values cost amount amt total sum strength frequency freq n points votes flow flows volume quantity qty passengers migrants times occurrences interactions similarity gewicht anzahl betrag wert summe poids montant valeur peso valor importe monto cantidad importo quantidade bedrag aantal вес сумма количество 权重 金额",
  relation:
    "relation relations relationship relationships rel predicate predicat predicado pradikat property interaction connection tie link role position beziehung rolle lien relacion relacao relazione relatie отношение связь 关系 関係",
  kind: "type types kind class category label art typ tipo categorie categoria kategorie soort mode тип 类型",
  topic:
    "genre genres genero generos genere tag tags keyword keywords subject subjects topic topics theme themes category categories ingredients terms field fields discipline schlagworter",
  group:
    "party team club company organization organisation institution university affiliation department publisher studio producer label journal album series league faction house family school employer partei parti partido fraktion groupe",
  place:
    "place city town country state region county province location locality nation ort stadt land ville pays lieu ciudad pais lugar citta paese cidade",
  coordinate:
    "lat latitude lon lng long longitude coord coords coordinate coordinates coordonnee geo geometry latitud longitud breitengrad",
  prose:
    "description desc notes note comment comments remarks abstract summary text overview synopsis plot extract detail details citation purpose reason tagline credit address adresse beschreibung bemerkung descripcion",
  upkeep:
    "status accuracy format license licence rights source sources reference references version flag verified currency unit units color colour month weekday hour minute round page",
  art: "artist artists artiste artistes artista artistas kunstler kunstlerin kunstenaar konstnar kunstner painter sculptor photographer",
  artwork:
    "medium technique technik tecnica material materials dimensions accession acquisition acquired credit inventory classification",
  superior:
    "parent parents child children manager reports supervisor boss father mother mom mum dad sire dam spouse husband wife partner sibling twin mentor advisor reply predecessor successor next previous padre madre pere mere vater mutter",
};

export type Hint = keyof typeof HINTS;

const hintsByWord = new Map<string, Hint[]>();
for (const [hint, words] of Object.entries(HINTS))
  for (const word of words.split(" "))
    hintsByWord.set(fold(word), [...(hintsByWord.get(fold(word)) ?? []), hint as Hint]);

/** The last part of a compound says what it is: tradeflow, Spendenbetrag, Erscheinungsjahr. */
const COMPOUND_END =
  /(?:^\p{L}{4,}|^\p{L}+(?=year))(flow|count|weight|value|amount|total|betrag|anzahl|jahr|datum|year|date|titel|title)$/u;

export const hintsOf = (words: readonly string[]): ReadonlySet<Hint> =>
  new Set(words.flatMap((word) => hintsByWord.get(word) ?? hintsByWord.get(COMPOUND_END.exec(word)?.[1] ?? "") ?? []));

/** Classes of words that one rule or another asks for. They are no hints, and the ranking does not weigh them. Each word is a pattern. */
const CLASSES = {
  /** As in name_fr. Codes that are also words of a header, such as "id" and "no", are left out. */
  language: "en eng de fr es it pt nl ru zh cn ja jp ko ar pl sv",
  form: "raw list full display common primary main text value all of the de du des la del s",
  /** They say which way of writing a name this is. */
  spelling:
    "short long original normali[sz]ed standardi[sz]ed std canonical preferred ascii alt sort abbr translated traducido official scientific valid clean(ed)? complet[oe]? latin english french german spanish",
  /** Before "name", they say what sort of name it is, and not whose. */
  sortOfName: "screen stage pen real birth maiden nick trade",
  joining: "and et und y e l d der van do da di della",
  /** How readers and statistics programs number the columns of a table that has no header. */
  unnamed: "column line x v field",
  end: "source src target dst",
  node: "node vertex",
  howMany: "num number numero nb nr no",
  /** What has a number that is neither an amount nor a year. */
  numbered: "ticket invoice receipt voucher serial room flight account badge extension ext",
  /** What a catalogue lists. */
  object: "object objects item accession inventory inv catalog(ue)? cat objet objekt inventar",
  member: "employee staff user customer client patient contact constituent individual",
  birth: "(born|birth|dob|geb|naiss|nacim|nasci|рожден|出生|生年).*",
  death: "(died|death|dod|gest|sterbe|todes|deces|muerte|fallec|overl|sterf|смерт|没年|卒年).* morte?",
  music: "(album|track|song|tempo|genre)s?",
  /** An amount is divided among those who give it, where a rating holds for each of them. */
  amount:
    "(amt|sum|cost|price|fee|paid|payment|spend|spent|spending|expenditure|revenue|sale|budget|fund|funding|grant|granted)s? " +
    "(award|awarded|gift|donation|donated|contribution|loan|investment|invested|raised|money|commitment|disbursement)s? " +
    "(usd|eur|gbp|chf|cad|aud|dollar|euro|pound|quantity|qty|volume|ton|tonne|tonnage|kg|passenger|migrant)s? " +
    "(wert|spende|montant|valeur|valor|valore|importe|monto|cantidad|importo|quantidade|bedrag|belopp|kwota|сумма|金额)s? " +
    ".*(amount|total|value|betrag|summe)s?",
  rating:
    "(rating|score|strength|similarity|rank|star|grade|rate|ratio|percent|pct|average|avg|mean|median|per|unit|p)s?",
  /** What a file may be named after, and that goes from one thing to another. */
  transfer:
    "letter message email call flight route trip journey voyage ride export import shipment transfer flow migration payment transaction donation contribution grant loan gift vote citation mention reply link",
  /** Words in the names of files that say nothing of what their rows are. */
  file: String.raw`data(set|base)?s? tables? sheets? exports? files? rows records items entries results lists? values details stats raw clean(ed)? final full all test sample nodes? nodelist edges? edgelist links vertices network graph info metadata urls ids main csv json view \d+s? v \p{L}{1,2}`,
  journey: "origin orig departure dep origen origine origem herkunft depart",
  flight: "(flight|airport|airline|carrier|iata|route)s?",
  home: "home heim local domicile mandante casa",
  /** Kinds of thing whose names say what they are: Alder Academy, University of Leeds. */
  kindInName: "airport station academy school college university museum library hospital church party park street",
};

const classPatterns = Object.fromEntries(
  Object.entries(CLASSES).map(([name, words]) => [name, new RegExp(`^(?:${words.replaceAll(" ", "|")})$`, "u")]),
);

export const isWordFor = (name: keyof typeof CLASSES, word: string): boolean => classPatterns[name].test(word);

export const isLanguageCode = (word: string): boolean => isWordFor("language", word);

const hintsAt = (word: string, ...hints: Hint[]) =>
  hintsByWord.get(word)?.some((hint) => hints.includes(hint)) ?? false;

export const isNameWord = (word: string): boolean => hintsAt(word, "name", "title");

export const isNamePartWord = (word: string): boolean => hintsAt(word, "givenName", "middleName", "familyName");

/** Words that say how a thing is written down, and not what it is. */
export const isFormWord = (word: string): boolean =>
  isWordFor("form", word) || (word !== "order" && hintsAt(word, "id", "name"));

/** Headers cut these words short. */
export const ABBREVIATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    addr: "address",
    auth: "author",
    char: "character",
    ctry: "country",
    cust: "customer",
    dept: "department",
    dest: "destination",
    emp: "employee",
    geo: "place",
    inst: "institution",
    loc: "location",
    mfr: "manufacturer",
    org: "organisation",
    pers: "person",
    prod: "product",
    proj: "project",
    univ: "university",
  }),
);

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

export const PAIR_WORDS = PAIRS.map(([pairing, from, to]) => ({ pairing, from: from.split(" "), to: to.split(" ") }));
