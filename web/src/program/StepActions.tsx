import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { Step, VariableName } from 'rexxlens';
import { goToAssignment, goToMoment } from '../state/travel';

/** Leads from a step to the routine that it called, or to the assignment that it read. */
export function StepActions({
  step: { enters, variable },
  moment,
}: {
  step: Step;
  moment: number;
}) {
  if (enters === undefined && !variable) return null;
  return (
    <p>
      {enters !== undefined && (
        <button type="button" class="inline-button" onClick={() => goToMoment(enters)}>
          Go into this call
        </button>
      )}
      {variable && (
        <AssignmentButton variable={variable} moment={moment}>
          Go to where it was assigned
        </AssignmentButton>
      )}
    </p>
  );
}

interface AssignmentButtonProps {
  variable: VariableName;
  moment: number;
  title?: string;
  children: ComponentChildren;
}

export function AssignmentButton({
  variable: { name, tail },
  moment,
  title,
  children,
}: AssignmentButtonProps) {
  const subject = [moment, name, tail].join();
  const [unassigned, setUnassigned] = useState<string>();
  async function go() {
    if (!(await goToAssignment(moment, { name, tail }))) setUnassigned(subject);
  }
  return (
    <>
      <button type="button" class="inline-button" title={title} onClick={go}>
        {children}
      </button>
      {unassigned === subject && (
        <span class="muted" role="status">
          {' '}
          No earlier clause assigned it.
        </span>
      )}
    </>
  );
}
