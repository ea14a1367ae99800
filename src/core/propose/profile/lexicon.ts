// What headers hint at. A word belongs here only if tables of many kinds use it, and it only ever tips what the values say.
import { fold } from "../../util/strings";
import { spelledWords } from "../../text/header-words";

const NAME_LETTERS: Record<string, string> = { f: "first", l: "last" };

/** In small letters, with `F Name` and `L Name` spelt out. */
export const wordsOf = (header: string): string[] =>
  spelledWords(header)
    .map(fold)
    // Statistics programs cut headers short: aut_lastn.
    .flatMap((word) => (/^(first|last|given|family)n[am]{0,2}$/.test(word) ? [word.replace(/n[am]*$/, ""), "name"] : word))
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

/** As in name_fr. Codes that are also words of a header, such as "id" and "no", are left out. */
export const isLanguageCode = (word: string): boolean =>
  /^(en|eng|de|fr|es|it|pt|nl|ru|zh|cn|ja|jp|ko|ar|pl|sv)$/.test(word);

/** Words that say how a thing is written down, and not what it is. */
export const isFormWord = (word: string): boolean =>
  /^(raw|list|full|display|common|primary|main|text|value|all|of|the|de|du|des|la|del|s)$/.test(word) ||
  (word !== "order" && (hintsByWord.get(word) ?? []).some((hint) => hint === "id" || hint === "name"));
