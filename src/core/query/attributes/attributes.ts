import { groupBy, listAt, total, unique } from "../../util/arrays";
import { lazy, memoised } from "../../util/memo";
import { pause } from "../../util/steps";
import { fold } from "../../util/strings";
import { resolveName } from "../../util/suggest";
import type { Attribute, Owner } from "../../model/attribute";
import { respellingOf } from "../../model/joined-values";
import { cellText, findColumn } from "../../model/table";
import type { Dataset } from "../dataset";
import { AttributeBuilder } from "./attribute-builder";
import { edgeCandidates, nodeCandidates, type Candidate } from "./candidates";
import { cellValues, columnFor, determinationOf, eachStatement, variesInSample } from "./statements";

/**
 * A column is listed as an attribute from the first of these agreement scores, and can be asked for by name from the
 * second.
 */
const DETERMINED = 0.9;
const MOSTLY_DETERMINED = 0.4;
/** Documents are not loaded just to see whether they are attributes. */
const MOST_LISTED_TEXT = 30e6;
const SLICE_MS = 30;

interface Found {
  attribute: Attribute;
  isListed: boolean;
}

/** The attributes that a dataset's columns and corrections give. Nothing is read or worked out until it is asked for. */
export class Attributes {
  private candidates = {
    node: lazy(() => nodeCandidates(this.dataset)),
    edge: lazy(() => edgeCandidates(this.dataset)),
  };
  private found = { node: new Map<string, Found | undefined>(), edge: new Map<string, Found | undefined>() };

  private determination = memoised((candidate: Candidate) =>
    candidate.mentions!.column === undefined ? 1 : determinationOf(this.dataset.parts[candidate.part], candidate),
  );

  private varies = memoised((candidate: Candidate) => variesInSample(this.dataset.parts[candidate.part], candidate));

  constructor(private dataset: Dataset) {}

  /** The names that might be attributes, known without reading anything. */
  names(owner: Owner): string[] {
    const edited = owner === "node" ? this.dataset.edits.map(({ attribute }) => attribute) : [];
    return unique([...this.candidates[owner]().map(({ name }) => name), ...edited]);
  }

  async named(owner: Owner, wanted: string): Promise<Attribute | undefined> {
    const name = resolveName(wanted, this.names(owner));
    if (name === undefined) return undefined;
    await this.load(this.offersOf(owner, name));
    return this.find(owner, name)?.attribute;
  }

  /** Whether a name is among those listed for nodes, found without reading the other columns. */
  async isListed(wanted: string): Promise<boolean> {
    const attribute = await this.named("node", wanted);
    return attribute !== undefined && this.find("node", attribute.name)?.isListed === true;
  }

  async listed(owner: Owner): Promise<Attribute[]> {
    const candidates = this.candidates[owner]();
    const isWanted = (name: string) => this.offersOf(owner, name).every((candidate) => this.isLight(candidate));
    const unlisted = [...groupBy(candidates, ({ name }) => name)].filter(([, own]) =>
      own.every(({ isUnlisted }) => isUnlisted),
    );
    const isRuledOut = (name: string) =>
      !this.dataset.edits.some(({ attribute }) => fold(attribute) === fold(name)) &&
      this.offersOf(owner, name).every(this.varies);
    const names = this.names(owner).filter(
      (name) => isWanted(name) && !unlisted.some(([other]) => other === name) && !isRuledOut(name),
    );
    await this.load(names.flatMap((name) => this.offersOf(owner, name)));
    const found = [];
    let pauseAt = performance.now() + SLICE_MS;
    for (const name of names) {
      found.push(this.find(owner, name));
      if (performance.now() < pauseAt) continue;
      await pause();
      pauseAt = performance.now() + SLICE_MS;
    }
    return unique(found).flatMap((each) => (each?.isListed ? each.attribute : []));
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
  private offersOf(owner: Owner, name: string): Candidate[] {
    const alike = this.candidates[owner]().filter((candidate) => fold(candidate.name) === fold(name));
    return alike.filter(
      (candidate) =>
        candidate.name === name || !alike.some((other) => other.part === candidate.part && other.name === name),
    );
  }

  private isLight({ part, column }: Candidate): boolean {
    const { source, table } = this.dataset.parts[part];
    const cells = findColumn(source.table, column) ? [] : (findColumn(source.sample, column)?.cells ?? []);
    return (total(cells.map(({ length }) => length)) / source.sample.rowCount) * table.rowCount < MOST_LISTED_TEXT;
  }

  private async load(candidates: readonly Candidate[]): Promise<void> {
    for (const [part, own] of groupBy(candidates, (candidate) => candidate.part)) {
      const { source } = this.dataset.parts[part];
      await source.load(own.map(({ column }) => column).filter((column) => source.headers.includes(column)));
    }
  }

  private find(owner: Owner, name: string): Found | undefined {
    const candidates = this.offersOf(owner, name);
    const first = candidates.at(0)?.name ?? name;
    const known = this.found[owner];
    if (!known.has(first))
      known.set(first, owner === "node" ? this.ofNodes(first, candidates) : this.ofEdges(first, candidates));
    return known.get(first);
  }

  /** Takes each source's proven candidates, or else its plausible ones, or else the likeliest. */
  private accepted(candidates: readonly Candidate[]): { candidates: Candidate[]; isListed: boolean } {
    const reaches = (least: number) => (candidate: Candidate) => Number(this.determination(candidate)) >= least;
    const isPlausible = (candidate: Candidate) => candidate.isPlausible && this.determination(candidate) === "unproven";
    const sure = [...groupBy(candidates, ({ part, column }) => `${part} ${column}`).values()].flatMap((own) =>
      own.filter(own.some(reaches(DETERMINED)) ? reaches(DETERMINED) : isPlausible),
    );
    if (sure.length === 0) return { candidates: candidates.filter(reaches(MOSTLY_DETERMINED)), isListed: false };
    // If one column is known to be this attribute, columns of the same name are too, even if a few values disagree.
    const more = candidates.filter(
      (candidate) => !sure.some(({ part, column }) => part === candidate.part && column === candidate.column),
    );
    return { candidates: [...sure, ...more.filter(reaches(MOSTLY_DETERMINED))], isListed: true };
  }

  private ofNodes(name: string, all: readonly Candidate[]): Found | undefined {
    const { graph, parts } = this.dataset;
    const { candidates, isListed } = this.accepted(all);
    // A column of the attribute's own name has its values joined already. Corrections and paired columns do not.
    const respelling = respellingOf(parts.at(0)?.joinedValues, name);
    const respelt = (text: string) => respelling?.get(text) ?? text;
    const edits = this.dataset.edits
      .filter(({ attribute }) => fold(attribute) === fold(name))
      .map((edit) => ({ ...edit, values: edit.values.map(respelt) }));
    const claims = new AttributeBuilder(this.dataset, "node", name);
    const types = new Set(edits.map(({ node }) => graph.nodeTypes[node]));
    for (const candidate of candidates)
      eachStatement(parts[candidate.part], candidate, (node, texts, row) => {
        types.add(graph.nodeTypes[node]);
        for (const text of candidate.column === candidate.name ? texts : texts.map(respelt))
          claims.add(node, text, parts[candidate.part].firstRow + row);
      });
    const attribute = claims.finish(edits, this.hasDecimalComma(candidates), types);
    return attribute && { attribute, isListed: isListed || edits.length > 0 };
  }

  private ofEdges(name: string, candidates: readonly Candidate[]): Found | undefined {
    const { graph, parts } = this.dataset;
    const claims = new AttributeBuilder(this.dataset, "edge", name);
    for (const candidate of candidates) {
      const column = columnFor(parts[candidate.part], candidate.column);
      const { values } = cellValues(column);
      column.codes.forEach((code, place) => {
        const row = parts[candidate.part].firstRow + place;
        for (const edge of listAt(graph.evidence.rowEdges, row))
          for (const text of values[code]) if (text !== "") claims.add(edge, text, row);
      });
    }
    const attribute = claims.finish([], this.hasDecimalComma(candidates));
    return attribute && { attribute, isListed: true };
  }

  private hasDecimalComma(candidates: readonly Candidate[]): boolean {
    return candidates.some(({ part }) => this.dataset.parts[part].table.decimalComma);
  }
}
