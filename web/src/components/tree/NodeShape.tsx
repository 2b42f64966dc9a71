import { ARROW_ROOM, arrowPath, NODE_HEIGHT, type PlacedNode } from './layout';

const MIDDLE = NODE_HEIGHT / 2;
const BADGE_HEIGHT = 16;
const BADGE_DIGIT_WIDTH = 7;

/** One node's box, label, value and order badge, from its own top left corner. */
export function NodeShape({ node, isDone }: { node: PlacedNode; isDone: boolean }) {
  const { width, labelWidth, label, value, order } = node;
  const badgeWidth = BADGE_HEIGHT + (String(order).length - 1) * BADGE_DIGIT_WIDTH;
  return (
    <>
      {node.isFolded && (
        <rect class="node-stack" x={3} y={3} width={width} height={NODE_HEIGHT} rx={7} />
      )}
      <rect class="node-box" width={width} height={NODE_HEIGHT} rx={7} />
      <text class="node-label" x={(labelWidth - (value ? ARROW_ROOM : 0)) / 2} y={MIDDLE}>
        {label}
      </text>
      {value !== undefined && (
        <>
          <path class="node-arrow" d={arrowPath(node)} />
          <text class="node-value" x={(labelWidth + width) / 2} y={MIDDLE}>
            {isDone ? value : '?'}
          </text>
        </>
      )}
      {order !== undefined && (
        <g class="node-order" transform={`translate(${6 - badgeWidth} -10)`}>
          <rect width={badgeWidth} height={BADGE_HEIGHT} rx={BADGE_HEIGHT / 2} />
          <text x={badgeWidth / 2} y={BADGE_HEIGHT / 2}>
            {order}
          </text>
        </g>
      )}
    </>
  );
}
