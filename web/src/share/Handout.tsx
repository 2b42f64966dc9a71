import type { Explanation, Tree } from 'rexxlens';
import { counted } from '../components/counted';
import { ParseDrawing } from '../components/parse/ParseDrawing';
import { RewrittenLine } from '../components/steps/RewrittenLine';
import { rewriteLines } from '../components/steps/rewrite';
import { WorkingView } from '../components/workings/WorkingView';
import { describePlace, describeSettings, remarksOn, type Subject } from './export/subject';
import { planPicture, TreePicture } from './export/TreePicture';
import { Listing } from './Listing';
import { Verdict } from './Verdict';
import './handout.css';

const MAX_LINES = 300;
const MAX_STEPS = 200;
/** A larger tree would have to shrink past reading to fit the paper. */
const MAX_TREE_SIDE = 2000;
/** Nobody would type in a longer address. */
const LONGEST_URL = 400;

function PrintedTree({ subject, tree }: { subject: Subject; tree: Tree }) {
  const picture = planPicture(subject, tree);
  const fits = Math.max(picture.width, picture.height) <= MAX_TREE_SIDE;
  return (
    <section class="handout-tree">
      <h2>Parse tree</h2>
      {fits ? <TreePicture {...picture} /> : <p>It is too large to print. Export it as SVG.</p>}
    </section>
  );
}

function PrintedSteps({ explanation }: { explanation: Explanation }) {
  const lines = rewriteLines(explanation, 0, MAX_STEPS);
  const left = explanation.steps.length - lines.length;
  return (
    <section>
      <h2>Steps</h2>
      <ol class="handout-steps">
        {explanation.steps.slice(0, MAX_STEPS).map(({ operation, result, why, working }, index) => (
          <li key={index}>
            <div>
              {lines[index] && <RewrittenLine line={lines[index]} />}
              <p>
                <code>{operation}</code> gives <code>{result}</code>. {why.text}
              </p>
            </div>
            {working && <WorkingView working={working} />}
          </li>
        ))}
      </ol>
      {left > 0 && <p>The Markdown export has the {counted(left, 'further step')}.</p>}
    </section>
  );
}

/** The selected clause on paper: no controls, and every step with its working. */
export function Handout({ subject, url }: { subject: Subject; url: string }) {
  const { explanation } = subject;
  const place = subject.program && describePlace(subject);
  const remarks = explanation ? remarksOn(explanation).slice(0, MAX_STEPS) : [];
  return (
    <>
      <header>
        <h1>A REXX expression, step by step</h1>
        <p class="muted">
          {describeSettings(subject.settings)}
          {place && `; ${place}`}
        </p>
      </header>
      <Listing subject={subject} maxLines={MAX_LINES} />
      <Verdict subject={subject} />
      {subject.execution?.parsed?.map((parsed, at) => (
        <ParseDrawing key={at} parsed={parsed} />
      ))}
      {remarks.map((remark, index) => (
        <p key={index} class="callout warning">
          {remark}
        </p>
      ))}
      {explanation?.tree && <PrintedTree subject={subject} tree={explanation.tree} />}
      {explanation?.tree && <PrintedSteps explanation={explanation} />}
      <footer class="muted">RexxLens{url.length <= LONGEST_URL && ` · ${url}`}</footer>
    </>
  );
}
