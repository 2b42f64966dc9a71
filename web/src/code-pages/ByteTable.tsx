import { byCharacter, bytesOfCharacter, hexOf, type Page, textOf } from './bytes';
import { Glyph } from './Glyph';

interface ByteTableProps {
  bytes: number[];
  first: Page;
  second: Page;
}

/** A value in two pages: converted, which keeps its characters, and unconverted, which does not. */
export function ByteTable({ bytes, first, second }: ByteTableProps) {
  const spaced = (group: number[]) => group.map(hexOf).join(' ');
  const glyphsIn = (page: Page) => (group: number[]) =>
    [...textOf(group, page)].map((character, at) => <Glyph key={at} of={character} />);
  function converted(group: number[]) {
    const character = textOf(group, first);
    const isValid = bytesOfCharacter(character, first).length === group.length;
    return (isValid && spaced(bytesOfCharacter(character, second))) || 'none';
  }
  const characters = byCharacter(bytes, first);
  const rows = [
    { name: 'Character', cell: glyphsIn(first) },
    { name: `Byte in ${first.label}`, cell: spaced },
    { name: `Byte in ${second.label}`, cell: converted },
    { name: 'Shown there if not converted', cell: glyphsIn(second) },
  ];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to be able to scroll it
    <section class="byte-table panel" aria-label="The value, byte by byte" tabIndex={0}>
      <table>
        <tbody>
          {rows.map(({ name, cell }, row) => (
            <tr key={row}>
              <th scope="row">{name}</th>
              {characters.map((group, index) => (
                <td key={index}>{cell(group)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
