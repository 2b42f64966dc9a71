/** The tree with every value filled in, drawn with plain attributes that any SVG program reads. */

import type { Level, Tree } from 'rexxlens';
import {
  ARROW_ROOM,
  arrowPath,
  edgePath,
  FONT_SIZE,
  layoutTree,
  NODE_HEIGHT,
  type PlacedNode,
  type TreeLayout,
} from '../../components/tree/layout';
import { describePlace, describeSettings, printable, type Subject, shorten } from './subject';

const FONT_FAMILY = "Menlo, Consolas, 'DejaVu Sans Mono', 'Liberation Mono', monospace";
const CHARACTER_WIDTH_EM = 0.61;
const SMALL_FONT_SIZE = 11;
const MARGIN = 16;
const CAPTION_HEIGHT = 60;
const LONGEST_CAPTION = 100;
const BADGE_HEIGHT = 16;
/** Puts the middle of a line of text, not its baseline, at its y. */
const CENTRED = '0.35em';

type ColourName = 'surface' | 'text' | 'text-muted' | 'border-strong' | `level-${Level}`;

const colours = new Map<ColourName, string>();

/** A colour of the light theme, which suits paper and slides whatever theme is on screen. */
function colour(name: ColourName): string {
  const known = colours.get(name);
  if (known) return known;
  const probe = document.body.appendChild(document.createElement('span'));
  probe.dataset.theme = 'light';
  probe.style.color = `var(--${name})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  colours.set(name, color);
  return color;
}

function OrderBadge({ order, fill }: { order: number; fill: string }) {
  const width = BADGE_HEIGHT + (String(order).length - 1) * SMALL_FONT_SIZE * CHARACTER_WIDTH_EM;
  return (
    <g transform={`translate(${6 - width} -10)`} font-size={SMALL_FONT_SIZE} font-weight="bold">
      <rect width={width} height={BADGE_HEIGHT} rx={BADGE_HEIGHT / 2} fill={fill} />
      <text x={width / 2} y={BADGE_HEIGHT / 2} dy={CENTRED} fill={colour('surface')}>
        {order}
      </text>
    </g>
  );
}

function NodePicture({ node }: { node: PlacedNode }) {
  const { x, y, width, labelWidth, label, value, order, level } = node;
  const tint = level && colour(`level-${level}`);
  const stroke = tint ?? colour('border-strong');
  const centred = { y: NODE_HEIGHT / 2, dy: CENTRED };
  return (
    <g transform={`translate(${x} ${y})`}>
      <rect width={width} height={NODE_HEIGHT} rx={7} fill={colour('surface')} stroke={stroke} />
      <text
        x={(labelWidth - (value ? ARROW_ROOM : 0)) / 2}
        {...centred}
        fill={tint}
        font-weight={level && 'bold'}
      >
        {printable(label)}
      </text>
      {value !== undefined && (
        <>
          <path d={arrowPath(node)} fill="none" stroke={colour('text-muted')} />
          <text x={(labelWidth + width) / 2} {...centred}>
            {printable(value)}
          </text>
        </>
      )}
      {order !== undefined && <OrderBadge order={order} fill={tint ?? colour('text-muted')} />}
    </g>
  );
}

function edgesOf({ nodes }: TreeLayout): string {
  const paths = nodes.map((node) => {
    const parent = nodes[node?.parent ?? -1];
    return node && parent ? edgePath(parent, node) : '';
  });
  return paths.join('');
}

export interface Picture {
  layout: TreeLayout;
  title: string;
  /** When there is one, it is drawn above the tree, under the title. */
  subtitle?: string;
  width: number;
  height: number;
}

export function planPicture(subject: Subject, tree: Tree, { captioned = false } = {}): Picture {
  const { explained, explanation, settings, program } = subject;
  const layout = layoutTree(tree, explanation?.steps ?? []);
  const root = tree.nodes[tree.root];
  const expression = explained.slice(root?.start, root?.end).replace(/[\r\n\t]+/g, ' ');
  const title = printable(shorten(expression, LONGEST_CAPTION));
  if (!captioned) return { layout, title, width: layout.width, height: layout.height };

  const place = program && describePlace(subject);
  const subtitle =
    describeSettings(explanation?.settings ?? settings) + (place ? `; ${place}` : '');
  const ems = Math.max(title.length * FONT_SIZE, subtitle.length * SMALL_FONT_SIZE);
  const width = Math.max(layout.width, Math.ceil(ems * CHARACTER_WIDTH_EM) + 2 * MARGIN);
  return { layout, title, subtitle, width, height: layout.height + CAPTION_HEIGHT };
}

export function TreePicture({ layout, title, subtitle, width, height }: Picture) {
  const treeOrigin = `${Math.round((width - layout.width) / 2)} ${height - layout.height}`;
  return (
    <svg
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      font-family={FONT_FAMILY}
      font-size={FONT_SIZE}
      text-anchor="middle"
      fill={colour('text')}
    >
      <title>{`Parse tree of ${title}`}</title>
      <rect width={width} height={height} fill={colour('surface')} />
      {subtitle && (
        <>
          <text x={width / 2} y={28} font-weight="bold">
            {title}
          </text>
          <text x={width / 2} y={47} font-size={SMALL_FONT_SIZE} fill={colour('text-muted')}>
            {subtitle}
          </text>
        </>
      )}
      <g transform={`translate(${treeOrigin})`} stroke-width={1.2}>
        <path d={edgesOf(layout)} fill="none" stroke={colour('border-strong')} />
        {layout.nodes.map((node, index) => node && <NodePicture key={index} node={node} />)}
      </g>
    </svg>
  );
}
