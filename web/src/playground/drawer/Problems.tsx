import type { Problem } from 'rexxlens';
import { FixButton } from '../../components/Advice';
import { Icon } from '../../components/Icon';
import { PageButton, usePage } from '../../components/paging';
import { predicts, source } from '../../state/workspace';
import { applyFix, goTo } from '../editor/handle';
import type { CheckedProblems } from './use-problems';

const PAGE_SIZE = 50;

/** What a check of the whole text found, whether or not the run comes to it. */
export function Problems({ list, of }: CheckedProblems) {
  const page = usePage(list.length, PAGE_SIZE, 0);
  if (predicts.value) return <p class="drawer-empty">Predict mode hides the problems.</p>;
  if (list.length === 0) {
    return <p class="drawer-empty">{of === undefined ? 'Checking…' : 'No problems were found.'}</p>;
  }
  return (
    <div class="problems scroller">
      <PageButton page={page} side="earlier" noun="problem" />
      <ul>
        {list.slice(page.from, page.to).map((problem, at) => (
          <Row key={at} problem={problem} canFix={of === source.value} />
        ))}
      </ul>
      <PageButton page={page} side="later" noun="problem" />
    </div>
  );
}

function Row({ problem, canFix }: { problem: Problem; canFix: boolean }) {
  const { severity, line, code, message, hint, start, fix } = problem;
  return (
    <li class={`problem problem-${severity}`} data-testid="problem">
      <button type="button" class="problem-text" onClick={() => goTo(start)}>
        <Icon name={severity} />
        <span>
          <span class="visually-hidden">{severity}: </span>
          <span class="problem-line">Line {line}</span> {code && <strong>Error {code}: </strong>}
          {message} {hint && <span class="muted">{hint}</span>}
        </span>
      </button>
      <FixButton fix={fix} onFix={(chosen) => canFix && applyFix(chosen)} />
    </li>
  );
}
