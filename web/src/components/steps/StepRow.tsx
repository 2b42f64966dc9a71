import type { ComponentChildren } from 'preact';
import type { Explanation, Step } from 'rexxlens';
import { classes } from '../classes';
import { type HighlightProps, pointing } from '../highlight';
import { Literal } from '../Literal';
import { WorkingView } from '../workings/WorkingView';

interface StepRowProps extends HighlightProps {
  explanation: Explanation;
  index: number;
  /** How many steps are done, which one shows its working, and which takes the focus. */
  places: { done: number; opened: number; tabStop: number };
  actionsFor?: ((step: Step) => ComponentChildren) | undefined;
  onPick: (index: number) => void;
  onKeyDown: (event: KeyboardEvent, index: number) => void;
  /** The rewritten line. */
  children: ComponentChildren;
}

export function StepRow(props: StepRowProps) {
  const { explanation, index, places } = props;
  const step = explanation.steps[index];
  if (!step) return null;
  const level = explanation.tree?.nodes[step.node]?.level;
  const isOpen = index === places.opened;
  const name = classes(
    'step',
    level && `level-${level}`,
    isOpen && 'is-open',
    index >= places.done && 'is-pending',
    step.node === props.highlight && 'is-lit',
  );
  return (
    <li class={name} data-testid="step" aria-current={isOpen ? 'step' : undefined}>
      <button
        type="button"
        class="step-line"
        data-roving
        tabIndex={index === places.tabStop ? 0 : -1}
        aria-label={`Step ${index + 1}: ${step.operation} gives ${step.result}`}
        {...pointing(step.node, props.onHighlight)}
        onClick={() => props.onPick(index)}
        onKeyDown={(event) => props.onKeyDown(event, index)}
      >
        <span class="step-number">{index + 1}</span>
        <span class="step-text">
          {props.children}
          <code class="step-result">
            <Literal text={step.result} />
          </code>
        </span>
      </button>
      {isOpen && (
        <div class="step-detail">
          <p class="step-why">{step.why.text}</p>
          {step.working && <WorkingView working={step.working} />}
          {props.actionsFor?.(step)}
        </div>
      )}
    </li>
  );
}
