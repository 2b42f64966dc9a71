import { useState } from 'preact/hooks';
import type { FileFormat, Listing, ReadOptions } from 'rexxlens';
import { Advice } from '../../components/Advice';
import { IconButton } from '../../components/Icon';
import { Toggle } from '../../components/Panel';
import { ebcdicPages, LAYOUTS, SelectField, UTF_8 } from './FormatFields';
import { recordedValues } from './listing';
import { readBytes } from './open-file';
import { type OpenedFile, setOpenedFile } from './opened-file';
import './files.css';

const PC_ENCODINGS = [
  UTF_8,
  { name: 'utf-16le', label: 'UTF-16 little-endian' },
  { name: 'utf-16be', label: 'UTF-16 big-endian' },
  { name: 'windows-1252', label: 'Windows-1252' },
];

/** Says how a file was read, or why it was not, and lets the reader overrule the detection. */
export function FileBar({ file }: { file: OpenedFile }) {
  const { name, bytes, options, result } = file;
  const [showsFields, setShowsFields] = useState(false);
  const encodings = [...PC_ENCODINGS, ...ebcdicPages()];
  const ambiguity = result.ok ? result.ambiguity : undefined;
  const listing = result.ok ? result.listing : undefined;
  const isTaken = result.ok && result.format.listing === true;
  const alternative = encodings.find((one) => one.name === ambiguity?.alternatives[0]);
  const reread = (change: ReadOptions) =>
    bytes && readBytes(name, bytes, { ...options, ...change });

  return (
    <div class="file-bar">
      <Advice tone={result.ok ? (ambiguity ? 'warning' : 'info') : 'error'} testId="file">
        <p role={result.ok ? 'status' : 'alert'}>
          <strong>{name}</strong>{' '}
          {result.ok ? `was read as ${result.description}.` : `was not opened. ${result.message}`}{' '}
          {ambiguity?.message} {listing && describeListing(listing, isTaken)}
        </p>
        {listing && (
          <button
            type="button"
            class="button advice-action"
            onClick={() => reread({ listing: !isTaken })}
          >
            {isTaken ? 'Undo' : 'Remove'}
          </button>
        )}
        {alternative && (
          <button
            type="button"
            class="button advice-action"
            onClick={() => reread({ encoding: alternative.name })}
          >
            Read as {alternative.label}
          </button>
        )}
        {bytes && (
          <Toggle label="Read it another way" pressed={showsFields} onToggle={setShowsFields} />
        )}
        {bytes && showsFields && (
          <Overrides
            format={result.ok ? result.format : options}
            encodings={encodings}
            onChange={reread}
          />
        )}
      </Advice>
      <IconButton icon="close" label="Dismiss" onClick={() => setOpenedFile(null)} />
    </div>
  );
}

/** The file's description says what was removed. */
function describeListing(listing: Listing, isTaken: boolean): string {
  if (!isTaken) return `It may be a listing. Remove ${listing.removed}?`;
  return [listing.remark, recordedValues(listing)].filter(Boolean).join(' ');
}

interface OverridesProps {
  format: Partial<Omit<FileFormat, 'listing'>>;
  encodings: { name: string; label: string }[];
  onChange: (change: ReadOptions) => void;
}

function Overrides({ format, encodings, onChange }: OverridesProps) {
  return (
    <div class="file-fields">
      <SelectField
        label="Encoding"
        options={encodings}
        value={format.encoding ?? ''}
        onChange={(encoding) => onChange({ encoding })}
      />
      <SelectField
        label="Layout"
        options={LAYOUTS}
        value={format.layout ?? 'lines'}
        onChange={(layout) => onChange({ layout })}
      />
      <label class="file-field">
        <input
          type="checkbox"
          checked={format.sequenceNumbers ?? false}
          onChange={(event) => onChange({ sequenceNumbers: event.currentTarget.checked })}
        />
        Columns 73 to 80 are sequence numbers
      </label>
    </div>
  );
}
