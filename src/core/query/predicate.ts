// Tests of nodes and edges. They are loaded while a view is prepared, because attributes take time to read.
import { identityOf } from "../util/cache";
import type { Test } from "../model/filters/define";
import type { Graph } from "../model/graph";
import { pruned, type Condition } from "./pattern/condition";
import { compileCondition, type Subject } from "./pattern/evaluate";
import { degreesOf, keepEdges, type View } from "./view";

export const [PASSED, FAILED] = [1, 2];

export class Predicate {
  private verdicts: Uint8Array;

  constructor(
    private graph: Graph,
    nodeTests: readonly Test[],
    private edgeTests: readonly Test[],
    readonly usesMeasures: boolean,
  ) {
    this.verdicts = new Uint8Array(graph.labels.length).map((_, node) => {
      const verdicts = nodeTests.map((test) => test(node));
      return verdicts.includes(false) ? FAILED : verdicts.includes(true) ? PASSED : 0;
    });
  }

  /** Keeps the nodes that pass, and the edges among them. A node that no test applies to stays while it has an edge. */
  apply(view: View): View {
    const { verdicts } = this;
    // Pairs of keywords are no edges of the dataset, and have no attributes.
    const edgeTests = view.graph === this.graph ? this.edgeTests : [];
    const left = edgeTests.length > 0 ? keepEdges(view, (_, __, edge) => edgeTests.every((test) => test(edge))) : view;
    const loners = new Uint8Array(verdicts.length);
    for (const node of degreesOf(left).nodes) loners[node] = Number(verdicts[node] === PASSED);
    return {
      ...keepEdges(left, (source, target) => verdicts[source] !== FAILED && verdicts[target] !== FAILED),
      loners,
    };
  }

  /** A predicate is part of a view's cache key, which is JSON. */
  toJSON(): unknown {
    return identityOf(this);
  }
}

/** Each type is tested only on the attributes that it has. */
export function conditionTest(subject: Subject, condition: Condition): Test {
  const { types, nodeTypes } = subject.view.graph;
  const tests = types.map((_, type) => {
    const own = pruned(condition, (field) => !field.refuse || subject.attributeOf(field).types?.has(type) !== false);
    return own && compileCondition(own, subject, () => 0);
  });
  const binding = new Uint32Array(1);
  return (node) => {
    binding[0] = node;
    return tests[nodeTypes[node]] && tests[nodeTypes[node]]!(binding) === true;
  };
}
