// Whether a name is a person's or an organisation's. Each test is for a whole column, where most names may be unknown.
import { fold } from "../util/strings";

const GIVEN_NAMES = new Set(
  `aaron abdul abraham adam adolf adrian agnes ahmad ahmed akira alain alan albert alberto aleksandr alejandro alessandro
alex alexander alexandra alexandre alfonso alfred ali alice amanda amir amit amy ana anders andre andrea andreas andrew
andrzej andy angela anil ann anna anne anthony antoine anton antonio arthur barbara ben benjamin bernard beth betty bill
bob boris brian bruce bruno camille carl carlo carlos carmen carol caroline catherine charles charlie charlotte chris
christian christine christoph christopher claire clara claude claudia daniel danny dave david deborah dennis diana diego
dieter dmitri dominique don donald dorothy douglas eduardo edward edwin elena elisabeth elizabeth ellen emil emile emily
emma enrique eric erik ernest ernst eugene eva fatima federico felix fernando francesco francis francisco francois frank
franz fred frederic frederick friedrich gabriel gary georg george georges gerald gerhard giovanni giulia giuseppe gordon
grace greg gregory guillaume gustav guy hannah hans harold harry hassan heinrich helen helmut henri henrik henry herbert
hermann hiroshi howard hugh hugo ian ida igor ines irene isaac isabel isabelle ivan jack jacob jacques jakob james jan
jane janet jason javier jean jeff jeffrey jennifer jens jeremy jerry jessica jim jimmy joachim joan joao joe joel johan
johann johannes john jon jonathan jorge jose josef joseph josh joshua juan judith jules julia julian julie julien jurgen
justin karen karl kate katherine keith ken kenji kenneth kevin klaus kurt larry lars laura laurent lawrence leo leon
leonard lewis linda lisa lorenzo louis louise luca lucas lucy ludwig luigi luis luke manuel marc marcel marco marcus
margaret maria marie mario mark marta martha martin mary matt matthew matthias maurice max mehmet michael michel michele
michelle miguel mike mikhail mohamed mohammad mohammed muhammad nancy natalia nathan neil nicholas nick nicolas nicole
nikolai nina norman olga oliver olivier omar oscar otto pablo paolo pascal patricia patrick paul paula pedro peter philip
philipp philippe pierre piet pieter pietro piotr rachel rafael rahul raj ralph ramon raul ray raymond rebecca rene
ricardo richard robert roberto robin roger roland ronald rosa roy rudolf russell ruth ryan sam samuel sandra sara sarah
scott sean sebastian sergei sergio simon sophie stanley stefan stephanie stephen steve steven susan sven takashi theodore
thomas tim timothy tom tomas tony ursula victor vincent vladimir walter wei werner wilhelm will willem william wolfgang
yuki yves sir lord lady mr mrs ms miss dr prof rev`.split(/\s+/),
);

const ORGANISATION =
  /\b(ltd|limited|inc|llc|plc|gmbh|corp|corporation|company|co|group|holdings|bank|partners|party|partei|parti|partido|union|universi\p{L}+|college|school|institut\p{L}*|academy|foundation|fund|trust|society|association|\p{L}*federation|council|committee|commission|ministry|department|agency|museum|library|club|fc|press|studios?|pictures|productions?|records)\b/u;

/** What is often named after a person. */
const MEMORIAL =
  / (Park|Square|Street|Avenue|Road|Playground|Garden|Stadium|Arena|Airport|Station|Theatre|Theater|Hospital|Prize|Award|Medal)$/;

const WORD = String.raw`\p{Lu}[\p{L}\p{M}'’.-]*`;
const PARTICLE = "van|von|de|der|den|du|da|di|del|dos|la|le|al|el|bin|ibn|y|d['’]\\p{L}+";
const FULL_NAME = new RegExp(`^${WORD},?( (${WORD},?|${PARTICLE})){1,4}$`, "u");

export const isGivenName = (word: string): boolean => GIVEN_NAMES.has(fold(word).replace(/[.-].*/, ""));

/** "Company" alone is a kind of organisation, and the name of none. */
export const isOrganisation = (name: string): boolean => /\P{L}/u.test(name) && ORGANISATION.test(fold(name));

/** Two to five capitalised words. This also matches names such as United States. */
export const isWrittenAsName = (name: string): boolean => name.length < 50 && FULL_NAME.test(name);

/** Written as a name, with a common given name or an initial in the expected position. */
export function isSurelyPerson(name: string): boolean {
  if (!isWrittenAsName(name) || isOrganisation(name) || MEMORIAL.test(name)) return false;
  const words = name.split(" ");
  // A family name that comes first ends in a comma, or is in capitals.
  const first = words[words.findIndex((word) => /,$|^\p{Lu}{3,}$/u.test(word)) + 1] ?? "";
  return [words[0], first].some((word) => isGivenName(word) || /^(\p{Lu}\.-?){1,3}$/u.test(word));
}
