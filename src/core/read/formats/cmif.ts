// Letters as TEI's correspDesc describes them, with a row for each sender and recipient.
import { unique } from "../../util/arrays";
import { counted } from "../../util/wording";
import { objectBatches } from "../objects";
import type { Reader } from "../types";
import { identify, nameOf } from "./tei-names";
import { childrenOf, descendants, parseTree, textOf, type XmlElement } from "./xml-tree";

const actionsOf = (letter: XmlElement, type: string) =>
  childrenOf(letter, "correspAction").filter(({ attributes }) => attributes.type === type);

const partsOf = (letter: XmlElement, type: string, ...names: string[]) =>
  actionsOf(letter, type).flatMap((action) => childrenOf(action).filter(({ name }) => names.includes(name)));

const PARTIES = ["persName", "orgName", "name", "rs"];

const isPlace = ({ name, attributes: { type = "" } }: XmlElement) =>
  name === "placeName" ||
  name === "settlement" ||
  (/^(name|rs)$/.test(name) && /^(places?|city|settlement)$/.test(type));

/** A phrase that holds names stands for them. */
function namesIn(party: XmlElement): XmlElement[] {
  const isBare = party.name === "rs" && !party.attributes.ref && !party.attributes.key;
  const inner = isBare ? childrenOf(party).filter((child) => PARTIES.includes(child.name) && !isPlace(child)) : [];
  return inner.length > 0 ? inner.flatMap(namesIn) : [party];
}

const partiesOf = (letter: XmlElement, type: string) =>
  partsOf(letter, type, ...PARTIES)
    .filter((party) => !isPlace(party))
    .flatMap(namesIn);

const placesOf = (letter: XmlElement, type: string) =>
  actionsOf(letter, type).flatMap((action) => childrenOf(action).filter(isPlace));

function dateOf(letter: XmlElement): string {
  const [date] = [...partsOf(letter, "sent", "date"), ...partsOf(letter, "received", "date")];
  const { when, from, to, notBefore, notAfter } = date?.attributes ?? {};
  return (
    when ?? (unique([from ?? notBefore, to ?? notAfter].filter(Boolean)).join(" to ") || (date ? textOf(date) : ""))
  );
}

export const readCmif: Reader = async (input, options) => {
  const letters = descendants(await parseTree(input), "correspDesc");
  const everyone = letters.flatMap((letter) => [...partiesOf(letter, "sent"), ...partiesOf(letter, "received")]);
  const people = identify(everyone);
  const unknown = everyone.filter((party) => people.get(party)!.length === 0 && nameOf(party)).length;
  const notices =
    unknown > 0
      ? [
          `${counted(unknown, "sender or recipient is", "senders or recipients are")} unknown, and left empty so as not to join strangers.`,
        ]
      : [];

  const rows = letters.flatMap((letter) => {
    const [senders, recipients] = ["sent", "received"]
      .map((type) => partiesOf(letter, type).flatMap((party) => people.get(party)!))
      .map((own) => (own.length > 0 ? [...new Map(own.map((one) => [one.id, one])).values()] : [{ name: "", id: "" }]));
    const [from, to] = ["sent", "received"].map((type) => placesOf(letter, type).map(nameOf).join("; "));
    const { key = "", ref = "" } = letter.attributes;
    return senders.flatMap((sender) =>
      recipients.map((recipient) => ({
        Sender: sender.name,
        Recipient: recipient.name,
        Date: dateOf(letter),
        "Sent from": from,
        "Sent to": to,
        "Sender id": sender.id,
        "Recipient id": recipient.id,
        Letter: key,
        Address: ref,
      })),
    );
  });
  return { options, notices, batches: () => objectBatches(input.file.name, rows, options) };
};
