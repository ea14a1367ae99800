import type { DefaultTreeAdapterTypes as Tree } from "parse5";

export const attributeOf = ({ attrs }: Tree.Element, wanted: string): string | undefined =>
  attrs.find(({ name }) => name === wanted)?.value;

export const childrenOf = (node: Tree.ParentNode): Tree.Element[] =>
  node.childNodes.filter((child) => "tagName" in child);

/** Avoids recursion, since a page that closes no tag is as deep as it is long. */
export function* nodesIn(root: Tree.ParentNode): Generator<Tree.ChildNode> {
  const waiting = root.childNodes.toReversed();
  for (let node; (node = waiting.pop());) {
    yield node;
    if ("tagName" in node) for (const child of node.childNodes.toReversed()) waiting.push(child);
  }
}

export const elementsIn = (root: Tree.ParentNode, name: string): Tree.Element[] =>
  [...nodesIn(root)].filter((node): node is Tree.Element => node.nodeName === name);
