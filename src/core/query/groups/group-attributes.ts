import { lazy, memoised } from "../../util/memo";
import { fold, unusedName } from "../../util/strings";
import { resolveName } from "../../util/suggest";
import { MEMBERS, withinRows, type Attribute, type AttributeValue, type Owner } from "../../model/attribute";
import { Attributes } from "../attributes/attributes";
import type { Grouping } from "./grouping";

const areSame = (a: readonly AttributeValue[], b: readonly AttributeValue[]) =>
  a.length === b.length && a.every((value) => b.includes(value));

function memberCount(grouping: Grouping, name: string, rows?: Uint8Array): Attribute {
  return {
    name,
    title: name,
    kind: "number",
    isOrdered: true,
    quantityOf: Number,
    valuesAt: (node) => [grouping.membersOf(node, rows).length],
    within: memoised((mask) => memberCount(grouping, name, mask)),
  };
}

/** The same attribute of the grouped nodes. A group has a value only if all of its members have that one. */
function ofGroups(grouping: Grouping, attribute: Attribute, rows?: Uint8Array): Attribute {
  const own = rows ? withinRows(attribute, rows) : attribute;
  const known = new Map<number, readonly AttributeValue[]>();
  function valuesAt(node: number): readonly AttributeValue[] {
    if (!grouping.isGroup(node)) return own.valuesAt(grouping.membersOf(node)[0]);
    if (!known.has(node)) {
      const members = grouping.membersOf(node, rows);
      const first = members.length > 0 ? own.valuesAt(members[0]) : [];
      known.set(node, members.every((member) => areSame(own.valuesAt(member), first)) ? first : []);
    }
    return known.get(node)!;
  }
  const mixed = grouping.dataset.graph.types.flatMap(({ isMixed }, type) => (isMixed ? type : []));
  return {
    ...own,
    types: own.types && new Set([...own.types, ...mixed]),
    valuesAt,
    sourcesOf: (node, value) => own.sourcesOf?.(grouping.membersOf(node, rows)[0], value) ?? [],
    within: memoised((mask) => ofGroups(grouping, attribute, mask)),
    whole: rows && own.whole && ofGroups(grouping, attribute),
  };
}

/**
 * The attributes of a grouped dataset. Those of nodes are the members' own, and are not sought again in the rows, where
 * a column that describes each member would no longer seem to describe anything.
 */
export class GroupAttributes extends Attributes {
  private lifted = memoised((attribute: Attribute) => ofGroups(this.grouping, attribute));

  private count = lazy(() => {
    const taken = this.ofMembers.names("node").map(fold);
    return memberCount(
      this.grouping,
      unusedName(MEMBERS, (name) => taken.includes(name)),
    );
  });

  override readonly ids = lazy((): ReadonlyMap<number, string> => {
    const { grouping } = this;
    const own = [...this.ofMembers.ids()].filter(([node]) => node >= 0 && !grouping.isGroup(grouping.numbers[node]));
    return new Map(own.map(([node, id]) => [grouping.numbers[node], id]));
  });

  constructor(
    private grouping: Grouping,
    private ofMembers: Attributes,
  ) {
    super(grouping.dataset);
  }

  override names(owner: Owner): string[] {
    return owner === "edge" ? super.names(owner) : [this.count().name, ...this.ofMembers.names(owner)];
  }

  override async named(owner: Owner, wanted: string): Promise<Attribute | undefined> {
    if (owner === "edge") return super.named(owner, wanted);
    if (resolveName(wanted, [this.count().name])) return this.count();
    const attribute = await this.ofMembers.named(owner, wanted);
    return attribute && this.lifted(attribute);
  }

  override async listed(owner: Owner): Promise<Attribute[]> {
    if (owner === "edge") return super.listed(owner);
    return [this.count(), ...(await this.ofMembers.listed(owner)).map(this.lifted)];
  }
}
