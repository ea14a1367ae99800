// Letters as TEI's correspDesc describes them, with a row for each sender and recipient.
import { best, groupBy, unique } from "../../util/arrays";
import { objectBatches } from "../objects";
import type { Reader } from "../types";
import { childrenOf, descendants, parseTree, textOf, type XmlElement } from "./xml-tree";

/** The same record of an authority is written with and without https, www and a last slash. */
function idOf({ attributes: { ref, key } }: XmlElement): string | undefined {
  const id = (ref ?? key)
    ?.trim()
    .split(/\s+/)[0]
    .replace(/^https?:\/\/(www\.)?|\/$/g, "");
  return id && !/unknown$/i.test(id) ? id : undefined;
}

const actionsOf = (letter: XmlElement, type: string) =>
  childrenOf(letter, "correspAction").filter(({ attributes }) => attributes.type === type);

const partsOf = (letter: XmlElement, type: string, ...names: string[]) =>
  actionsOf(letter, type).flatMap((action) => childrenOf(action).filter(({ name }) => names.includes(name)));

const partiesOf = (letter: XmlElement, type: string) =>
  partsOf(letter, type, "persName", "orgName", "name").filter((party) => textOf(party) || idOf(party));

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
  const [byId, byName] = [groupBy(everyone, idOf), groupBy(everyone, textOf)];
  const names = new Map(
    [...byId].map(([id, own]) => [id, best(groupBy(own, textOf), ([name, { length }]) => (name ? length : 0))![0]]),
  );
  const soleIds = new Map([...byName].map(([name, own]) => [name, unique(own.flatMap((party) => idOf(party) ?? []))]));
  /** A name with no id belongs to the person who has that name elsewhere, if there is only one. */
  function personOf(party: XmlElement | undefined) {
    if (!party) return { name: "", id: "" };
    const known = soleIds.get(textOf(party))!;
    const id = idOf(party) ?? (known.length === 1 ? known[0] : undefined);
    return { name: id ? names.get(id) || id : textOf(party), id: id ?? textOf(party) };
  }

  const rows = letters.flatMap((letter) => {
    const [senders, recipients] = ["sent", "received"]
      .map((type) => partiesOf(letter, type))
      .map((own) => (own.length > 0 ? own : [undefined]).map(personOf));
    const [from, to] = ["sent", "received"].map((type) => partsOf(letter, type, "placeName").map(textOf).join("; "));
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
  return { options, batches: () => objectBatches(input.file.name, rows, options) };
};
