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
export declare function nest(flat: FlatTree): Tree;
