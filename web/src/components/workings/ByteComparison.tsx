import type { ByteRow } from 'rexxlens';
import { classes } from '../classes';
import { counted } from '../counted';
import { byteAt, isUnprintable } from '../value-runs';
import type { WorkingOf } from './working-of';

/** Both operands byte by byte, with the byte that decides marked. */
export function ByteComparison({ working }: { working: WorkingOf<'character-comparison'> }) {
  const { left, right, skipped, deciding } = working;
  const width = Math.max(left.hex.length / 2, right.hex.length / 2, 1);
  const places = [...Array(width).keys()];

  const row = (name: string, bytes: ByteRow) => (
    <tr>
      <th scope="row">{name}</th>
      {places.map((place) => (
        <ByteCell key={place} bytes={bytes} place={place} decides={place === deciding} />
      ))}
    </tr>
  );

  return (
    <>
      <table class="byte-rows" aria-label="The bytes compared">
        <tbody>
          {row('left', left)}
          {row('right', right)}
        </tbody>
      </table>
      <p class="working-legend">
        {skipped > 0 && <span>after {counted(skipped, 'equal byte')}</span>}
        {deciding !== undefined && <span class="byte-decides">decides</span>}
        {left.padding + right.padding > 0 && <span class="byte-padding">padding</span>}
      </p>
    </>
  );
}

function ByteCell({ bytes, place, decides }: { bytes: ByteRow; place: number; decides: boolean }) {
  const length = bytes.hex.length / 2;
  const character = place < length ? characterOf(bytes, place) : undefined;
  const isPadding = character !== undefined && place >= length - bytes.padding;
  return (
    <td class={classes(decides && 'byte-decides', isPadding && 'byte-padding')}>
      {character === undefined ? (
        place === length && <i>end</i>
      ) : (
        <>
          <b>{visible(character)}</b> <small>{byteAt(bytes.hex, place)}</small>
        </>
      )}
      {isPadding && <span class="visually-hidden">, padding</span>}
      {decides && <span class="visually-hidden">, decides</span>}
    </td>
  );
}

/** In UTF-8 the text is shorter than its bytes, and only those of ASCII are characters alone. */
function characterOf({ text, hex }: ByteRow, place: number): string {
  if (2 * text.length === hex.length) return text.charAt(place);
  const byte = Number.parseInt(byteAt(hex, place), 16);
  return byte < 0x80 ? String.fromCharCode(byte) : '\ufffd';
}

function visible(character: string): string {
  if (character === ' ') return '␣';
  return isUnprintable(character) ? '·' : character;
}
