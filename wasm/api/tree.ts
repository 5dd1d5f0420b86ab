/** A terminal has no children; an ε body has []. */
export interface Tree {
  symbol: string;
  children?: Tree[];
}

/** A node of a FlatTree. A leaf has no production, and a root's parent is -1. */
export interface TreeNode {
  symbol: string;
  parent: number;
  production?: number;
}

/** A tree, or a forest, as its nodes in preorder. Unlike a Tree, it can be serialised at any depth. */
export type FlatTree = TreeNode[];

export function nest(flat: FlatTree): Tree {
  const nodes: Tree[] = [];
  for (const { symbol, parent, production } of flat) {
    const node: Tree = production === undefined ? { symbol } : { symbol, children: [] };
    nodes[parent]?.children?.push(node);
    nodes.push(node);
  }
  return nodes[0];
}
