import {
  ara,
  bul,
  cat,
  ces,
  dan,
  deu,
  ell,
  fas,
  fin,
  fra,
  heb,
  hin,
  hun,
  ind,
  ita,
  jpn,
  nld,
  nob,
  pol,
  por,
  ron,
  rus,
  spa,
  swe,
  tha,
  tur,
  ukr,
  zho,
} from "stopword";

/** Apache Spark's English list, with also, none, nope and null. */
const ENGLISH = `a about above after again against all also am an and any are as at be because been before being below
between both but by can cannot could did do does doing don down during each few for from further had has have having he
her here hers herself him himself his how i if in into is it its itself just me more most my myself no none nope nor not
now null of off on once only or other ought our ours ourselves out over own s same she should so some such t than that
the their theirs them themselves then there these they this those through to too under until up very was we were what
when where which while who whom why will with would you your yours yourself yourselves`.split(/\s+/);

export const STOP_WORDS = {
  English: ENGLISH,
  French: fra,
  German: deu,
  Spanish: spa,
  Italian: ita,
  Dutch: nld,
  Portuguese: por,
  Catalan: cat,
  Romanian: ron,
  Swedish: swe,
  Danish: dan,
  Norwegian: nob,
  Finnish: fin,
  Polish: pol,
  Czech: ces,
  Hungarian: hun,
  Turkish: tur,
  Indonesian: ind,
  Russian: rus,
  Ukrainian: ukr,
  Bulgarian: bul,
  Greek: ell,
  Arabic: ara,
  Persian: fas,
  Hebrew: heb,
  Hindi: hin,
  Chinese: zho,
  Japanese: jpn,
  Thai: tha,
};

export type Language = keyof typeof STOP_WORDS;

export const LANGUAGES = Object.keys(STOP_WORDS) as Language[];
