// Generic words of scholarly writing, which say nothing about a paper's subject.
const STEMS = `able abstract account accurate achieve across addition additional address advantage aim allow along already although among
analyse analysis analyze apply application approach approximate argue art article aspect associate assume assumption attempt available base basis
become behavior behaviour believe best better brief call carry case certain challenge change characterize class clear close code combine common compare comparison
complete comprehensive conclude conclusion condition conduct confirm consequence consider consist consistent contain context contrast contribution correspond current
data demonstrate depend derive describe description detail determine develop development difference different direct discuss discussion diverse due effect effective efficient
employ enable especially establish evaluate evaluation even evidence examine example exhibit exist expect experiment experimental explain explicit explore extend extensive
fact far final find finding first focus follow found four framework full fully furthermore future general give given good great hence high higher highlight however identify
illustrate impact implication imply importance important improve improvement include increase indicate insight instead interest introduce investigate investigation involve issue
key kind know known large larger last lead level leverage like limit little low made main major make many may mean method methodology might model moreover much multi must
namely near need new non note novel number numerous observe obtain offer often one open order outperform overall paper part particular perform performance point possible potential practical pre
present previous problem process produce project promise property propose prove provide publicly purpose question range rather real recent reduce regard relate relevant remain report
represent require research respect result reveal review role second see set several show shown significant similar simple since small specific standard state still strong struggle study
substantial successful suggest suitable superior take task technique term test therefore third three thus together two type typical understand upon use useful usual utilize validate
value variety various via view way well whether wide within without work world year yet yield`;

const stems = new Set(STEMS.split(/\s+/));

const ENDINGS: [RegExp, string][] = [
  [/$/, ""],
  [/(s|es|d|ed|ing|ly|ally|ness)$/, ""],
  [/(s|d)$/, ""],
  [/ing$/, "e"],
  [/(ies|ied)$/, "y"],
  [/ly$/, ""],
];

export const isGenreWord = (word: string): boolean =>
  ENDINGS.some(([ending, rest]) => stems.has(word.replace(ending, rest)));

export const isWebWord = (word: string): boolean =>
  /^(https?|www|com|org|io|html?|github|gitlab|doi|url|href|arxiv)$|:\/\/|\.(com|org|io)\b/.test(word);
