import { useEffect, useState } from 'preact/hooks';
import { LINK_DEFAULTS } from 'rexxlens';
import { AS_TYPED } from '../components/as-typed';
import { reference } from '../state/reference';
import { route, viewHref } from '../state/route';
import { Failure } from '../teaching/Page';
import { useEngine } from '../teaching/use-engine';
import type { AsyncEngine } from '../worker/client';
import { ByteTable } from './ByteTable';
import { bytesOf, hexOf, type Page, type Typed, textOf } from './bytes';
import { Chart } from './Chart';
import { MOST_BYTES } from './links';
import './code-pages.css';

const SAMPLE: Typed = { as: 'text', input: 'Rexx 79' };
/** Browsers limit how often the address may change. */
const ADDRESS_DELAY_MS = 400;

type Names = [string, string | undefined];

export function CodePages() {
  const { params } = route.value;
  return (
    <div class="teaching wide stack">
      <h1>Code pages</h1>
      <p>
        A REXX value is a row of bytes. The code page says which character each byte stands for, and
        so also how text sorts.
      </p>
      {reference.value && <Comparison key={JSON.stringify(params)} params={params} />}
    </div>
  );
}

/** Unless told otherwise, a mainframe page is set beside the PC's, and the other way round. */
async function loadPages(engine: AsyncEngine, [one, other]: Names): Promise<[Page, Page]> {
  async function load(name: string): Promise<Page> {
    const table = await engine.codePage(name);
    const known = reference.peek()?.codePages.find((page) => page.name === table.name);
    return { ...table, label: known?.label ?? table.name };
  }
  const first = await load(one);
  return [first, await load(other ?? (first.name === 'ascii' ? LINK_DEFAULTS.codePage : 'ascii'))];
}

function Comparison({ params }: { params: Record<string, string> }) {
  const linked: Typed = params.hex === undefined ? SAMPLE : { as: 'hex', input: params.hex };
  const [edited, setEdited] = useState<Typed>();
  const [names, setNames] = useState<Names>([params.cp ?? LINK_DEFAULTS.codePage, params.with]);
  const { value: pages, failure } = useEngine((engine) => loadPages(engine, names), names);
  if (failure) return <Failure>{failure}</Failure>;
  if (!pages) return null;

  const [first, second] = pages;
  const typed = edited ?? linked;
  const { bytes, mistake } = bytesOf(typed, first);
  const shown = bytes.slice(0, MOST_BYTES);
  const length = Math.max(bytes.length, (!edited && Number(params.length)) || 0);
  return (
    <>
      <div class="page-pair">
        <PageSelect label="Code page" page={first} onChoose={(cp) => setNames([cp, second.name])} />
        <PageSelect
          label="Compare with"
          page={second}
          onChoose={(cp) => setNames([first.name, cp])}
        />
      </div>
      <h2>A value’s bytes</h2>
      <ValueFields typed={typed} bytes={bytes} page={first} onType={setEdited} />
      <p class={mistake ? 'callout warning' : 'eyebrow'} role="status">
        {mistake ?? (length > shown.length && `The first ${shown.length} of ${length} bytes.`)}
      </p>
      {shown.length > 0 && <ByteTable bytes={shown} first={first} second={second} />}
      <h2>Collating order</h2>
      <p>
        Text sorts by its bytes: along each row, then down. The value’s characters are outlined, and
        ▫ is a control character.
      </p>
      <div class="page-pair">
        {pages.map((page, index) => (
          <Chart key={index} page={page} marked={textOf(shown, first)} />
        ))}
      </div>
      {!mistake && length === shown.length && <Address bytes={bytes} pages={pages} />}
    </>
  );
}

/** Keeps the address a link to what is shown. */
function Address({ bytes, pages: [first, second] }: { bytes: number[]; pages: [Page, Page] }) {
  const hex = bytes.map(hexOf).join('');
  const href = viewHref('code-pages', { hex, cp: first.name, with: second.name });
  useEffect(() => {
    const timer = setTimeout(() => history.replaceState(null, '', href), ADDRESS_DELAY_MS);
    return () => clearTimeout(timer);
  }, [href]);
  return null;
}

function PageSelect(props: { label: string; page: Page; onChoose: (name: string) => void }) {
  return (
    <label class="labelled">
      {props.label}
      <select
        class="field large"
        value={props.page.name}
        onChange={(event) => props.onChoose(event.currentTarget.value)}
      >
        {reference.value?.codePages.map(({ name, label }) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}

interface ValueFieldsProps {
  typed: Typed;
  bytes: number[];
  page: Page;
  onType: (typed: Typed) => void;
}

function ValueFields({ typed, bytes, page, onType }: ValueFieldsProps) {
  const fields = [
    { as: 'text', label: 'Text', derived: textOf(bytes, page) },
    { as: 'hex', label: `Hexadecimal, in ${page.label}`, derived: bytes.map(hexOf).join(' ') },
  ] as const;
  return (
    <div class="page-pair">
      {fields.map(({ as, label, derived }) => (
        <label key={as} class="labelled">
          {label}
          <input
            class="field large code"
            value={typed.as === as ? typed.input : derived}
            {...AS_TYPED}
            onInput={(event) => onType({ as, input: event.currentTarget.value })}
          />
        </label>
      ))}
    </div>
  );
}
