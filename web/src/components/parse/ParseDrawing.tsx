import type { ParsedString } from 'rexxlens';
import { Scroller } from '../Panel';
import { Sentence } from '../Sentence';
import { Value } from '../Value';
import { type Cut, cutsOf } from './cuts';
import './parse.css';

const MOST_ITEMS = 200;

/** A PARSE template at work: the string, where it was cut, and what each target got. */
export function ParseDrawing({ parsed }: { parsed: ParsedString }) {
  const items = parsed.items.slice(0, MOST_ITEMS);
  return (
    <div class="panel parse" data-testid="parse">
      <Scroller label="The string and its cuts" class="parse-string">
        {cutsOf({ ...parsed, items }).map((row, at) => (
          <div key={at} class="parse-row">
            {row.map((cut, index) => (
              <Stretch key={index} {...cut} />
            ))}
          </div>
        ))}
      </Scroller>
      <table class="parse-items">
        <tbody>
          {items.map(({ text, value, remark }, at) => (
            <tr key={at}>
              <th scope="row">
                <code>{text}</code>
              </th>
              <td>{value && <Value {...value} />}</td>
              <td class="muted">
                <Sentence text={remark} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Stretch({ bytes, item }: Cut) {
  return (
    <div class={`parse-cut is-${item?.kind ?? 'passed'}`} data-testid={item && 'cut'}>
      <span class="parse-bytes">{bytes.length > 0 && <Value {...bytes} />}</span>
      <code class="parse-name">{item?.text}</code>
    </div>
  );
}
