import { Fragment } from 'preact';
import { classes } from '../components/classes';
import { GROUPS, groupsInOrder, hexOf, isUtf8, type Page } from './bytes';
import { Glyph } from './Glyph';

const DIGITS = [...'0123456789ABCDEF'];

/** All 256 bytes of a page, with the characters of `marked` outlined. */
export function Chart({ page, marked }: { page: Page; marked: string }) {
  return (
    <div class="chart panel stack close">
      <h3>{page.label}</h3>
      <p data-testid="collating-order">
        {groupsInOrder(page).map(({ id, label }, index) => (
          <Fragment key={id}>
            {index > 0 && ' < '}
            <span class={`chart-group group-${id}`}>{label}</span>
          </Fragment>
        ))}
      </p>
      {isUtf8(page) && <p class="muted">From 80 up, two to four bytes make one character.</p>}
      <table aria-label={`${page.label}: first hexadecimal digit by row, second by column`}>
        <thead>
          <tr>
            <td />
            {DIGITS.map((digit) => (
              <th key={digit} scope="col">
                {digit}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {DIGITS.map((digit, row) => (
            <tr key={digit}>
              <th scope="row">{digit}_</th>
              {DIGITS.map((key, column) => (
                <Cell key={key} page={page} byte={row * DIGITS.length + column} marked={marked} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Cell({ page, byte, marked }: { page: Page; byte: number; marked: string }) {
  const character = page.characters.charAt(byte);
  const group = GROUPS.find(({ members }) => members.test(character));
  return (
    <td
      class={classes(group && `group-${group.id}`, marked.includes(character) && 'is-marked')}
      title={hexOf(byte)}
    >
      <Glyph of={character} />
    </td>
  );
}
