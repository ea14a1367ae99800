import { groupBy, listAt, total, unique } from "../../util/arrays";
import { lazy, memoised } from "../../util/memo";
import { fold } from "../../util/strings";
import { resolveName } from "../../util/suggest";
import type { Attribute, Owner } from "../../model/attribute";
import { cellText, findColumn } from "../../model/table";
import type { Dataset } from "../dataset";
import { Claims } from "./claims";
import { edgeOffers, nodeOffers, type Offer } from "./offers";
import { cellValues, columnFor, determinationOf, eachStatement } from "./statements";

/** From this determination on a column is listed as an attribute, and from the second it is one when asked for by name. */
const DETERMINED = 0.9;
const MOSTLY_DETERMINED = 0.4;
/** Documents are not loaded just to see whether they are attributes. */
const MOST_LISTED_TEXT = 30e6;

interface Found {
  attribute: Attribute;
  isListed: boolean;
}

/** The attributes that a dataset's columns and corrections give. Nothing is read or worked out until it is asked for. */
export class Attributes {
  private offers = { node: lazy(() => nodeOffers(this.dataset)), edge: lazy(() => edgeOffers(this.dataset)) };
  private found = { node: new Map<string, Found | undefined>(), edge: new Map<string, Found | undefined>() };

  private determination = memoised((offer: Offer) =>
    offer.mentions!.column === undefined ? 1 : determinationOf(this.dataset.parts[offer.part], offer),
  );

  constructor(private dataset: Dataset) {}

  /** The names that might be attributes, known without reading anything. */
  names(owner: Owner): string[] {
    const edited = owner === "node" ? this.dataset.edits.map(({ attribute }) => attribute) : [];
    return unique([...this.offers[owner]().map(({ name }) => name), ...edited]);
  }

  async named(owner: Owner, wanted: string): Promise<Attribute | undefined> {
    const name = resolveName(wanted, this.names(owner));
    if (name === undefined) return undefined;
    await this.load(this.offersOf(owner, name));
    return this.find(owner, name)?.attribute;
  }

  async listed(owner: Owner): Promise<Attribute[]> {
    const offers = this.offers[owner]();
    const isWanted = (name: string) => this.offersOf(owner, name).every((offer) => this.isLight(offer));
    const unlisted = [...groupBy(offers, ({ name }) => name)].filter(([, own]) =>
      own.every(({ isUnlisted }) => isUnlisted),
    );
    const names = this.names(owner).filter((name) => isWanted(name) && !unlisted.some(([other]) => other === name));
    await this.load(names.flatMap((name) => this.offersOf(owner, name)));
    const found = unique(names.map((name) => this.find(owner, name)));
    return found.flatMap((each) => (each?.isListed ? each.attribute : []));
  }

  /** The ids that node tables give their nodes. */
  readonly ids = lazy((): ReadonlyMap<number, string> => {
    const ids = new Map<number, string>();
    for (const mentions of this.dataset.mentions.filter(({ column }) => column === undefined)) {
      const part = this.dataset.parts[mentions.part];
      const { codes, cells } = findColumn(part.table, part.model.nodeTable!.idColumn)!;
      codes.forEach((code, row) => {
        const [node] = mentions.nodesAt(row);
        if (!ids.has(node)) ids.set(node, cellText(cells[code]));
      });
    }
    return ids;
  });

  /** Sources may spell one header in different cases. One source may have two such, which stay apart. */
  private offersOf(owner: Owner, name: string): Offer[] {
    const alike = this.offers[owner]().filter((offer) => fold(offer.name) === fold(name));
    return alike.filter(
      (offer) => offer.name === name || !alike.some((other) => other.part === offer.part && other.name === name),
    );
  }

  private isLight({ part, column }: Offer): boolean {
    const { source, table } = this.dataset.parts[part];
    const cells = findColumn(source.table, column) ? [] : (findColumn(source.sample, column)?.cells ?? []);
    return (total(cells.map(({ length }) => length)) / source.sample.rowCount) * table.rowCount < MOST_LISTED_TEXT;
  }

  private async load(offers: readonly Offer[]): Promise<void> {
    for (const [part, own] of groupBy(offers, (offer) => offer.part)) {
      const { source } = this.dataset.parts[part];
      await source.load(own.map(({ column }) => column).filter((column) => source.headers.includes(column)));
    }
  }

  private find(owner: Owner, name: string): Found | undefined {
    const offers = this.offersOf(owner, name);
    const first = offers.at(0)?.name ?? name;
    const known = this.found[owner];
    if (!known.has(first))
      known.set(first, owner === "node" ? this.ofNodes(first, offers) : this.ofEdges(first, offers));
    return known.get(first);
  }

  /** Of each source's offers, those that are proven, else those that are plausible, else the likeliest. */
  private accepted(offers: readonly Offer[]): { offers: Offer[]; isListed: boolean } {
    const reaches = (least: number) => (offer: Offer) => Number(this.determination(offer)) >= least;
    const isPlausible = (offer: Offer) => offer.isPlausible && this.determination(offer) === "unproven";
    const sure = [...groupBy(offers, ({ part, column }) => `${part} ${column}`).values()].flatMap((own) =>
      own.filter(own.some(reaches(DETERMINED)) ? reaches(DETERMINED) : isPlausible),
    );
    if (sure.length === 0) return { offers: offers.filter(reaches(MOSTLY_DETERMINED)), isListed: false };
    // Where one column is known to be this attribute, its namesakes are too, though they disagree here and there.
    const more = offers.filter(
      (offer) => !sure.some(({ part, column }) => part === offer.part && column === offer.column),
    );
    return { offers: [...sure, ...more.filter(reaches(MOSTLY_DETERMINED))], isListed: true };
  }

  private ofNodes(name: string, all: readonly Offer[]): Found | undefined {
    const { graph, parts } = this.dataset;
    const { offers, isListed } = this.accepted(all);
    const edits = this.dataset.edits.filter(({ attribute }) => fold(attribute) === fold(name));
    const claims = new Claims(this.dataset, "node", name);
    const types = new Set(edits.map(({ node }) => graph.nodeTypes[node]));
    for (const offer of offers)
      eachStatement(parts[offer.part], offer, (node, texts, row) => {
        types.add(graph.nodeTypes[node]);
        for (const text of texts) claims.add(node, text, parts[offer.part].firstRow + row);
      });
    const attribute = claims.finish(edits, this.hasDecimalComma(offers), types);
    return attribute && { attribute, isListed: isListed || edits.length > 0 };
  }

  private ofEdges(name: string, offers: readonly Offer[]): Found | undefined {
    const { graph, parts } = this.dataset;
    const claims = new Claims(this.dataset, "edge", name);
    for (const offer of offers) {
      const column = columnFor(parts[offer.part], offer.column);
      const { values } = cellValues(column);
      column.codes.forEach((code, place) => {
        const row = parts[offer.part].firstRow + place;
        for (const edge of listAt(graph.evidence.rowEdges, row))
          for (const text of values[code]) if (text !== "") claims.add(edge, text, row);
      });
    }
    const attribute = claims.finish([], this.hasDecimalComma(offers));
    return attribute && { attribute, isListed: true };
  }

  private hasDecimalComma(offers: readonly Offer[]): boolean {
    return offers.some(({ part }) => this.dataset.parts[part].table.decimalComma);
  }
}
