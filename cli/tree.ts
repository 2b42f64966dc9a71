/** Draws a parse tree with box-drawing characters. */

import type { Step, Tree, TreeNode } from 'rexxlens';
import type { Paint } from './terminal.js';

/** A deeper branch is drawn on its own further down, so that no line grows with the depth. */
const DEEPEST = 16;

interface Pending {
  node: number;
  depth: number;
  /** What stands before the node's own line, and before the lines of its children. */
  branch: string;
  indent: string;
}

function describe(node: TreeNode, steps: Step[], paint: Paint): string {
  const label = node.kind === 'omitted' ? paint('(omitted)', 'dim') : paint(node.label, 'bold');
  const step = node.step === undefined ? undefined : steps[node.step];
  if (node.step === undefined || step === undefined || step.kind === 'literal') return label;
  return `${label}  → ${paint(step.result, 'green')}  ${paint(`step ${node.step + 1}`, 'dim')}`;
}

function childrenOf(node: TreeNode, { depth, indent }: Pending): Pending[] {
  return node.children.map((child, index) => {
    const isLast = index === node.children.length - 1;
    return {
      node: child,
      depth: depth + 1,
      branch: indent + (isLast ? '└─ ' : '├─ '),
      indent: indent + (isLast ? '   ' : '│  '),
    };
  });
}

export function treeLines(tree: Tree, steps: Step[], paint: Paint): string[] {
  const lines: string[] = [];
  const parts = [tree.root];
  for (const [number, root] of parts.entries()) {
    if (number > 0) lines.push('', paint(`Part ${number + 1}`, 'dim'));
    const stack: Pending[] = [{ node: root, depth: 0, branch: '', indent: '' }];
    for (let pending = stack.pop(); pending !== undefined; pending = stack.pop()) {
      const node = tree.nodes[pending.node];
      if (node === undefined) continue;
      if (pending.depth === DEEPEST && node.children.length > 0) {
        parts.push(pending.node);
        lines.push(pending.branch + paint(`see part ${parts.length}`, 'dim'));
      } else {
        lines.push(pending.branch + describe(node, steps, paint));
        for (const child of childrenOf(node, pending).reverse()) stack.push(child);
      }
    }
  }
  return lines;
}
