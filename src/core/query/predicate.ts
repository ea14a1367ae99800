// Filters on nodes and on attributes, worked out ahead of the view, since attributes take time to load.
import { identityOf } from "../util/cache";
import type { Attribute } from "../model/attribute";
import type { Graph } from "../model/graph";
import type { AttributeFilter } from "../model/recipe";
import { pruned, type Condition } from "./pattern/condition";
import { compileCondition, type Subject } from "./pattern/evaluate";
import { degreesOf, keepEdges, type View } from "./view";

/** Undefined for a node that the test leaves alone. */
export type NodeTest = (node: number) => boolean | undefined;

const [PASSED, FAILED] = [1, 2];

export class Predicate {
  private verdicts: Uint8Array;

  constructor(
    private graph: Graph,
    nodeTests: readonly NodeTest[],
    private edgeTests: readonly ((edge: number) => boolean)[],
    readonly usesMeasures: boolean,
  ) {
    this.verdicts = new Uint8Array(graph.labels.length).map((_, node) => {
      const verdicts = nodeTests.map((test) => test(node));
      return verdicts.includes(false) ? FAILED : verdicts.includes(true) ? PASSED : 0;
    });
  }

  /** The nodes that pass, and the edges among them. A node that was left alone stays while it has an edge. */
  apply(view: View): View {
    const { verdicts } = this;
    // Pairs of keywords are no edges of the dataset, and have no attributes.
    const edgeTests = view.graph === this.graph ? this.edgeTests : [];
    const tied = edgeTests.length > 0 ? keepEdges(view, (_, __, edge) => edgeTests.every((test) => test(edge))) : view;
    const loners = new Uint8Array(verdicts.length);
    for (const node of degreesOf(tied).nodes) loners[node] = Number(verdicts[node] === PASSED);
    return {
      ...keepEdges(tied, (source, target) => verdicts[source] !== FAILED && verdicts[target] !== FAILED),
      loners,
    };
  }

  /** Views are remembered by their filters as JSON. */
  toJSON(): unknown {
    return identityOf(this);
  }
}

const isOfType = ({ types }: Attribute, type: number) => types?.has(type) !== false;

export function attributeTest(
  attribute: Attribute,
  { values, range, exclude = false }: AttributeFilter,
): (item: number) => boolean {
  const wanted = new Set(values);
  return (item) => {
    const own = attribute.valuesAt(item);
    const isIn = range
      ? own.map(attribute.quantityOf).some((figure) => figure >= range[0] && figure <= range[1])
      : (own.length > 0 ? own : [""]).some((value) => wanted.has(String(value)));
    return isIn !== exclude;
  };
}

export function nodeAttributeTest({ nodeTypes }: Graph, attribute: Attribute, filter: AttributeFilter): NodeTest {
  const test = attributeTest(attribute, filter);
  return (node) => (isOfType(attribute, nodeTypes[node]) ? test(node) : undefined);
}

/** Each type is tested only on the attributes that it has. */
export function conditionTest(subject: Subject, condition: Condition): NodeTest {
  const { types, nodeTypes } = subject.view.graph;
  const tests = types.map((_, type) => {
    const own = pruned(condition, (field) => !field.refuse || isOfType(subject.attributeOf(field), type));
    return own && compileCondition(own, subject, () => 0);
  });
  const binding = new Uint32Array(1);
  return (node) => {
    binding[0] = node;
    return tests[nodeTypes[node]] && tests[nodeTypes[node]]!(binding) === true;
  };
}
