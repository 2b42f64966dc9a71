import type { Point, Size } from './camera';
import { edgePath, NODE_HEIGHT, type PlacedNode, type TreeLayout } from './layout';

/** A tree up to this size is drawn whole, so that a screen reader or a search finds all of it. */
const SMALL_TREE = 100;
/** Below this scale no label can be read. */
const SPECK_SCALE = 0.3;

/** What to draw of a tree. */
export interface Scene {
  nodes: number[];
  /** One path for all edges. */
  edges: string;
  /** One path for the nodes that are too small to label. */
  specks: string;
}

/** Leaves out what is not in sight, except for the node `kept`, which may hold the focus. */
export function buildScene(layout: TreeLayout, seen: Point & Size, scale: number, kept: number) {
  const isSmall = layout.nodes.filter(Boolean).length <= SMALL_TREE;
  const touches = (a: PlacedNode, b: PlacedNode) =>
    Math.min(a.x, b.x) < seen.x + seen.width &&
    Math.max(a.x + a.width, b.x + b.width) > seen.x &&
    a.y < seen.y + seen.height &&
    b.y + NODE_HEIGHT > seen.y;

  const scene: Scene = { nodes: [], edges: '', specks: '' };
  for (const [index, node] of layout.nodes.entries()) {
    if (!node) continue;
    const parent = node.parent === undefined ? undefined : layout.nodes[node.parent];
    if (parent && (isSmall || touches(parent, node))) scene.edges += edgePath(parent, node);

    if (isSmall || index === kept) scene.nodes.push(index);
    else if (!touches(node, node)) continue;
    else if (scale >= SPECK_SCALE) scene.nodes.push(index);
    else scene.specks += `M${node.x} ${node.y}h${node.width}v${NODE_HEIGHT}h${-node.width}z`;
  }
  return scene;
}
