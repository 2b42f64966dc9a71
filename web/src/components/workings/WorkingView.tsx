import { useEffect, useRef } from 'preact/hooks';
import type { Working } from 'rexxlens';
import { Scroller } from '../Panel';
import { Value } from '../Value';
import { ByteComparison } from './ByteComparison';
import { Columns } from './Columns';
import type { WorkingOf } from './working-of';
import './workings.css';

const CRUX = 'table :is(.byte-decides, .digits-guard, .digits-lost), .joint-seam';
const JOINT_NAMES = { blank: 'one blank', explicit: '|| adds nothing', abuttal: 'abuttal' };

/** How a step came to its value. */
export function WorkingView({ working }: { working: Working }) {
  const figure = drawFigure(working);
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => revealCrux(root.current), [working]);
  return (
    <div ref={root} class="working" data-testid="working" data-kind={working.kind}>
      {figure && (
        <Scroller label="Working" class="working-figure">
          {figure}
        </Scroller>
      )}
      {working.remarks.length > 0 && <p class="working-remarks">{working.remarks.join(' ')}</p>}
    </div>
  );
}

/** A figure too wide for its place is scrolled to the byte, digit or joint that matters. */
function revealCrux(root: Element | null): void {
  const crux = root?.querySelector(CRUX);
  const figure = crux?.closest('.working-figure');
  if (!crux || !figure) return;
  const middle = (element: Element) => {
    const { left, width } = element.getBoundingClientRect();
    return left + width / 2;
  };
  figure.scrollLeft += middle(crux) - middle(figure);
}

function drawFigure(working: Working) {
  switch (working.kind) {
    case 'arithmetic':
    case 'numeric-comparison':
      return working.rows.length > 0 && <Columns rows={working.rows} />;
    case 'character-comparison':
      return <ByteComparison working={working} />;
    case 'concatenation':
      return <Joint working={working} />;
    case 'logic':
      return <TruthTable working={working} />;
    case 'function':
      return working.arguments.length > 0 && <NamedValues values={working.arguments} />;
    case 'tail':
      return <NamedValues values={working.parts.map((part) => ({ ...part, name: part.symbol }))} />;
    case 'term':
      return null;
  }
}

function Joint({ working }: { working: WorkingOf<'concatenation'> }) {
  const { left, joint, right, join } = working;
  return (
    <dl class="joint">
      <div>
        <dt>left</dt>
        <dd>
          <Value {...left} isEnd />
        </dd>
      </div>
      <div class="joint-seam">
        <dt>{JOINT_NAMES[join]}</dt>
        <dd>{joint.length > 0 ? <Value {...joint} /> : <span class="joint-closed" />}</dd>
      </div>
      <div>
        <dt>right</dt>
        <dd>
          <Value {...right} />
        </dd>
      </div>
    </dl>
  );
}

function TruthTable({ working }: { working: WorkingOf<'logic'> }) {
  const names = working.table[0]?.inputs.length === 1 ? ['operand'] : ['left', 'right'];
  return (
    <table class="truth-table" aria-label="Truth table">
      <thead>
        <tr>
          {[...names, 'result'].map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {working.table.map(({ inputs, output }, row) => (
          <tr key={inputs.join()} aria-current={row === working.row}>
            {[...inputs, output].map((bit, column) => (
              <td key={names[column] ?? 'result'}>{bit}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function NamedValues({ values }: { values: WorkingOf<'function'>['arguments'] }) {
  return (
    <table class="named-values">
      <tbody>
        {values.map(({ name, value }, index) => (
          <tr key={index}>
            <th scope="row">{name}</th>
            <td>{value ? <Value {...value} /> : <i>omitted</i>}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
