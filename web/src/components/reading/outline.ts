/** Turns a tree into the rows of an indented outline. */

import type { Explanation, Token, Tree, TreeNode } from 'rexxlens';

/** A reading in one line is hard to follow past this length. */
const LONGEST_ONE_LINE = 90;
const FEWEST_NODES = 12;
/** Nobody reads an outline of more. */
const MOST_NODES = 2000;
/** A part with no more characters than this stays on one row. */
const LONGEST_ROW = 40;

export interface OutlineRow {
  node: number;
  depth: number;
  /** The operator that joins this part to the one above it. */
  joint?: Token | undefined;
  /** Whether its operands have rows of their own. */
  isHeading: boolean;
}

/** A stretch of a row's text. Without a token it is punctuation. */
export interface Spelling {
  text: string;
  token?: Token | undefined;
}

export function hasLongReading({ grouped, tree }: Explanation): boolean {
  const nodes = tree?.nodes.length ?? 0;
  return grouped.length > LONGEST_ONE_LINE && nodes >= FEWEST_NODES && nodes <= MOST_NODES;
}

/** Parentheses get no row: the indentation says what they say. */
function unwrapped({ nodes }: Tree, index: number): number {
  let inner = index;
  while (nodes[inner]?.kind === 'group') inner = nodes[inner]?.children[0] ?? -1;
  return inner;
}

/** Which nodes are too long for one row, or hold an AND or an OR. */
function findHeadings({ nodes }: Tree): boolean[] {
  const lengths: number[] = [];
  const headings: boolean[] = [];
  for (const { kind, label, level, children } of nodes) {
    const own = kind === 'group' ? 0 : label.length + (children.length > 0 ? 2 : 0);
    const length = children.reduce((sum, child) => sum + (lengths[child] ?? 0), own);
    const isLogic = level === 'and' || level === 'or' || children.some((child) => headings[child]);
    lengths.push(length);
    headings.push(children.length > 0 && (isLogic || length > LONGEST_ROW));
  }
  return headings;
}

/** A node's operands. Those of a chain of one level, such as `a & b & c`, are listed as one. */
function operandsOf(tree: Tree, tokens: Token[], top: TreeNode) {
  if (top.kind !== 'binary') return top.children.map((node) => ({ node }));
  const operands: Pick<OutlineRow, 'node' | 'joint'>[] = [];
  for (let link = top; ; ) {
    const [left = -1, right = -1] = link.children;
    operands.push({ node: right, joint: tokens[link.token ?? -1] });
    const next = tree.nodes[left];
    if (next?.kind !== 'binary' || next.level !== top.level) {
      return [{ node: left }, ...operands.reverse()];
    }
    link = next;
  }
}

export function outlineRows(tree: Tree, tokens: Token[], folded: ReadonlySet<number>) {
  const headings = findHeadings(tree);
  const rows: OutlineRow[] = [];
  const waiting: Omit<OutlineRow, 'isHeading'>[] = [{ node: tree.root, depth: 0 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const index = unwrapped(tree, next.node);
    const node = tree.nodes[index];
    const isHeading = headings[index] ?? false;
    rows.push({ ...next, node: index, isHeading });
    if (!node || !isHeading || folded.has(index)) continue;
    for (const operand of operandsOf(tree, tokens, node).reverse()) {
      waiting.push({ ...operand, depth: next.depth + 1 });
    }
  }
  return rows;
}

/** A part that fits one row, with every operation inside it in parentheses. */
export function spell(tree: Tree, tokens: Token[], index: number, isOperand = false): Spelling[] {
  const node = tree.nodes[unwrapped(tree, index)];
  if (!node) return [];
  const token = tokens[node.token ?? -1];
  const inner = node.children.map((child) =>
    tree.nodes[child]?.kind === 'omitted' ? [] : spell(tree, tokens, child, node.kind !== 'call'),
  );
  const [first = [], second = []] = inner;
  if (node.kind === 'call') {
    const listed = inner.flatMap((argument, at) => (at ? [{ text: ', ' }, ...argument] : argument));
    return [{ text: node.label, token }, { text: '(' }, ...listed, { text: ')' }];
  }
  if (!node.level) return [{ text: node.label, token }];
  const operation =
    node.kind === 'prefix'
      ? [{ text: node.label, token }, ...first]
      : [...first, { text: infix(node, token), token }, ...second];
  return isOperand ? [{ text: '(' }, ...operation, { text: ')' }] : operation;
}

function infix({ label }: TreeNode, token: Token | undefined): string {
  if (token?.kind === 'blank') return ' ';
  return token?.kind === 'abuttal' ? '' : ` ${label} `;
}
