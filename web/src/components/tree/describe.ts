import type { Explanation, TreeNode } from 'rexxlens';

const KIND_NAMES: Record<TreeNode['kind'], string> = {
  string: 'string',
  constant: 'constant',
  variable: 'variable',
  prefix: 'prefix operator',
  binary: 'operator',
  call: 'function',
  group: 'parentheses',
  omitted: 'omitted argument',
};

/** A node in words, with its value once `done` steps have reached it. */
export function describeNode(node: TreeNode, { steps }: Explanation, done: number): string {
  const name = node.kind === 'omitted' ? '' : `${node.label} `;
  const what = `${name}${KIND_NAMES[node.kind]}`;
  if (node.step === undefined) return what;
  const value = node.step < done ? `, gives ${steps[node.step]?.result}` : '';
  const decides = node.decides && done === steps.length ? ', decides' : '';
  return `${what}, step ${node.step + 1}${value}${decides}`;
}
