import { type HierarchyNode, hierarchy, tree as tidyTree } from 'd3-hierarchy';
import type { Level, Step, Tree, TreeNode } from 'rexxlens';
import { splitAtEdgeBlanks } from '../value-runs';

export const FONT_SIZE = 14;
export const NODE_HEIGHT = 28;
const ROW_HEIGHT = 52;
/** Monospaced fonts are close to 0.6 em wide, so nothing has to be measured. */
const CHARACTER_WIDTH = FONT_SIZE * 0.61;
const PADDING = 8;
const GAP = 18;
/** The arrow from a label to its value takes the padding of both, and this much more. */
export const ARROW_ROOM = 4;
/** Leaves room for the order badges, which overhang their nodes. */
const MARGIN = 20;
const LONGEST_TEXT = 18;

/** The subtrees that stand as one node, each with its text. */
export type Folds = ReadonlyMap<number, string>;

const NO_FOLDS: Folds = new Map();

export interface PlacedNode {
  /** The top left corner. */
  x: number;
  y: number;
  width: number;
  /** The label's part of the width; the value has the rest. */
  labelWidth: number;
  label: string;
  value: string | undefined;
  /** The number of its step, counted from 1. */
  order: number | undefined;
  level: Level | undefined;
  kind: TreeNode['kind'];
  parent: number | undefined;
  isFolded: boolean;
}

export interface TreeLayout {
  width: number;
  height: number;
  /** With the same indices as the tree's nodes. Those inside a fold have no place. */
  nodes: (PlacedNode | undefined)[];
}

/** Places every node, in linear time and without recursion. */
export function layoutTree(tree: Tree, steps: Step[], folds = NO_FOLDS): TreeLayout {
  const linked = linkNodes(tree, folds);
  const nodes: TreeLayout['nodes'] = tree.nodes.map(() => undefined);
  for (const { data } of linked.descendants()) nodes[data] = sizeNode(tree, data, steps, folds);
  const widthOf = (link: HierarchyNode<number>) => nodes[link.data]?.width ?? 0;
  const root = tidyTree<number>()
    .nodeSize([1, ROW_HEIGHT])
    .separation((a, b) => (widthOf(a) + widthOf(b)) / 2 + GAP)(linked);

  const links = root.descendants();
  const left = links.reduce((least, link) => Math.min(least, link.x - widthOf(link) / 2), 0);
  const layout = { width: 0, height: 0, nodes };
  for (const link of links) {
    const node = nodes[link.data];
    if (!node) continue;
    node.x = Math.round(link.x - node.width / 2 - left + MARGIN);
    node.y = link.y + MARGIN;
    node.parent = link.parent?.data;
    layout.width = Math.max(layout.width, node.x + node.width + MARGIN);
    layout.height = Math.max(layout.height, node.y + NODE_HEIGHT + MARGIN);
  }
  return layout;
}

/** The SVG path from the foot of a parent to the head of its child. */
export function edgePath(parent: PlacedNode, child: PlacedNode): string {
  const fromX = parent.x + parent.width / 2;
  const fromY = parent.y + NODE_HEIGHT;
  const toX = child.x + child.width / 2;
  const middle = (fromY + child.y) / 2;
  return `M${fromX} ${fromY}C${fromX} ${middle + 4} ${toX} ${middle - 4} ${toX} ${child.y}`;
}

/** The SVG path of the arrow from a node's label to its value. A bar would read as an OR. */
export function arrowPath({ labelWidth }: PlacedNode): string {
  return `M${labelWidth - 7} ${NODE_HEIGHT / 2}h10m-3.5-3.5 3.5 3.5-3.5 3.5`;
}

/** d3's own `hierarchy` is quadratic on a chain such as `1+1+…`, so the links are made here. */
function linkNodes(tree: Tree, folds: Folds): HierarchyNode<number> {
  const root = hierarchy(tree.root);
  const queue = [root];
  for (const parent of queue) {
    if (folds.has(parent.data)) continue;
    for (const index of tree.nodes[parent.data]?.children ?? []) {
      const child = Object.assign(hierarchy(index), { parent, depth: parent.depth + 1 });
      parent.children ??= [];
      parent.children.push(child);
      queue.push(child);
    }
  }
  return root;
}

/** The step that gives a node its value. Folded parentheses show that of what they hold. */
function stepOf({ nodes }: Tree, index: number, isFolded: boolean): number | undefined {
  let node = nodes[index];
  while (isFolded && node?.kind === 'group') node = nodes[node.children[0] ?? -1];
  return node?.step;
}

function sizeNode(tree: Tree, index: number, steps: Step[], folds: Folds): PlacedNode {
  const node = tree.nodes[index] as TreeNode;
  const isFolded = folds.has(index);
  const at = stepOf(tree, index, isFolded);
  const step = steps[at ?? -1];
  const label = shorten(folds.get(index) ?? (node.label || 'omitted'));
  const value = step && step.kind !== 'literal' ? shorten(step.result) : undefined;
  const labelWidth = Math.max(NODE_HEIGHT, textWidth(label) + (value ? ARROW_ROOM : 0));
  return {
    x: 0,
    y: 0,
    width: labelWidth + (value === undefined ? 0 : textWidth(value)),
    labelWidth,
    label,
    value,
    order: at === undefined ? undefined : at + 1,
    level: node.level,
    kind: node.kind,
    parent: undefined,
    isFolded,
  };
}

function textWidth(text: string): number {
  return Math.ceil(text.length * CHARACTER_WIDTH) + 2 * PADDING;
}

/** Cuts a long text, and draws the blanks that stand next to its quotes. */
function shorten(text: string): string {
  const cut = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text;
  const drawn = (part: string, index: number) => (index % 2 === 0 ? part : '␣'.repeat(part.length));
  return splitAtEdgeBlanks(cut).map(drawn).join('');
}
