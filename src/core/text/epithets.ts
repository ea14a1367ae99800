// What catalogues write after a name and a comma to say more of the same person.
import { fold } from "../util/strings";

const any = (words: string) => `(?:${fold(words).trim().split(/\s+/).join("|").replaceAll("_", " ")})`;

const RANK = any(`
king queen prince princess emperor empress duke duchess archduke archduchess marquess marquis marchioness earl count countess
viscount viscountess baron baroness baronet lord lady elector electress margrave landgrave sultan tsar pope cardinal archbishop bishop abbot abbess
roi reine princesse empereur impératrice duc duchesse marquise comte comtesse vicomte vicomtesse baronne chevalier seigneur sieur dame évêque abbé
könig königin kaiser kaiserin prinz prinzessin (?:kur)?fürst(?:in)? (?:erz|groß)?herzog(?:in)? (?:mark|land|pfalz|reichs)?graf(?:in)? freiherr freifrau freiin ritter edler (?:erz)?bischof
re regina principe principessa duca duchessa marchese marchesa conte contessa visconte barone baronessa vescovo
rey reina rei rainha princesa infante infanta duque duquesa marqués marquesa conde condesa condessa vizconde visconde baronesa barão obispo
koning koningin prins prinses hertog hertogin graaf gravin greve grevinna friherre hrabia książę
царь царица император императрица князь княгиня княжна граф графиня барон баронесса герцог герцогиня епископ`);
const BEFORE_RANK = String.raw`(?:(?:\d+\S{0,3}|[ivx]+|first|second|third|grand|grande|gran|crown|dowager|великий|великая) )*`;
const OF = "(?:(?:of|de|du|des|di|del|della|da|do|dos|von|zu|van|af|av) |d')";

/** Whose work it is, or nearly is. With a name after it, it means another artist. */
const ATTRIBUTION = any(`
(?:circle|school|workshop|studio|follower|followers|manner|style|imitator|pupil|assistant|associate)(?:_of)? (?:attributed|ascribed)(?:_to)?
attr attrib (?:copy_)?after and_(?:workshop|studio|assistants) possibly probably
(?:atelier|école|entourage|cercle|suiveur|manière|genre)(?:_de)? attribuée?(?:_à)? d'après
werkstatt umkreis schule nachfolger? zugeschrieben (?:kopie_)?nach
(?:bottega|scuola|cerchia|ambito|seguace|maniera)(?:_di)? attribuito(?:_a)? (?:taller|escuela|círculo|seguidor)(?:_de)? atribuido(?:_a)?
toegeschreven(?:_aan)? (?:omgeving|navolger|atelier|school)(?:_van)? naar мастерская школа круг`);
const ROLE = any(`
artist painter sculptor engraver etcher lithographer photographer printer publisher designer illustrator architect author editor
translator compiler composer eds? hrsg saint peintre graveur éditeur maler stecher verleger`);
const ARTICLE = any("el il lo la le der die het den o");

const TITLE = new RegExp(`^${BEFORE_RANK}${RANK} ${OF}`);
/** With a capital these could be names, as Prince, Duke Ellington and La Farge are. */
const IN_SMALL_LETTERS = new RegExp(`^(?:${BEFORE_RANK}${RANK}(?: |$)|${ROLE}\\.?$|${ARTICLE} \\S+$)`);
const QUALIFIER = new RegExp(`^${ATTRIBUTION}\\.?$`);
const ALSO_GIVEN_NAME = /^(Regina|Reina|Earl) (?!of )/;
const LONGEST = 80;

/** A title, a byname, a role or an attribution: "duchesse de Brie", "il Moro", "engraver" or "circle of". */
export function isEpithet(piece: string): boolean {
  if (piece.length > LONGEST || ALSO_GIVEN_NAME.test(piece)) return false;
  const plain = fold(piece);
  return TITLE.test(plain) || QUALIFIER.test(plain) || (/^[\p{Ll}\d]/u.test(piece) && IN_SMALL_LETTERS.test(plain));
}
