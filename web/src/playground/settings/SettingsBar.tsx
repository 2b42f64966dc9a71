import type { ComponentChildren } from 'preact';
import type { Settings } from 'rexxlens';
import { Advice } from '../../components/Advice';
import { AS_TYPED } from '../../components/as-typed';
import { reference } from '../../state/reference';
import { changeInputs, changeSettings, inputs, settings } from '../../state/workspace';
import { isProgram } from '../layout';
import { type NumberName, useNumberFields } from './use-number-fields';
import './settings.css';

const PROBLEM_ID = 'settings-problem';

const DIALECTS = [
  { name: 'ibm', label: 'IBM arithmetic' },
  { name: 'ansi', label: 'ANSI arithmetic' },
];

const FORMS = [
  { name: 'scientific', label: 'SCIENTIFIC' },
  { name: 'engineering', label: 'ENGINEERING' },
];

/** The settings, with `children` at the far end of the bar. */
export function SettingsBar({ children }: { children: ComponentChildren }) {
  const { codePage } = settings.value;
  const codePages = reference.value?.codePages ?? [{ name: codePage, label: codePage }];
  const { texts, problem, edit, leave } = useNumberFields();

  const numberField = (name: NumberName) => (
    <label class="setting-number">
      {name.toUpperCase()}
      <input
        class="field"
        inputMode="numeric"
        autoComplete="off"
        style={{ '--length': String(texts[name].length) }}
        value={texts[name]}
        aria-invalid={problem?.field === name}
        aria-describedby={problem?.field === name ? PROBLEM_ID : undefined}
        onInput={(event) => edit(name, event.currentTarget.value)}
        onBlur={leave}
      />
    </label>
  );

  return (
    <>
      <div class="settings-bar">
        <Choice label="Code page" setting="codePage" options={codePages} />
        <Choice label="Dialect" setting="dialect" options={DIALECTS} />
        {numberField('digits')}
        {numberField('fuzz')}
        <Choice label="FORM" setting="form" options={FORMS} />
        {(isProgram.value || inputs.value.args) && <ArgumentField />}
        <div class="settings-extras">{children}</div>
      </div>
      {problem && (
        <div role="alert" id={PROBLEM_ID}>
          <Advice tone="warning" testId="settings-problem">
            <p>
              {problem.message} Still in force: DIGITS {settings.value.digits}, FUZZ{' '}
              {settings.value.fuzz}.
            </p>
          </Advice>
        </div>
      )}
    </>
  );
}

/** The first argument, which is all that a program gets from a command line. */
function ArgumentField() {
  const [first = '', ...others] = inputs.value.args ?? [];
  function onInput({ currentTarget: { value } }: { currentTarget: HTMLInputElement }) {
    changeInputs({ args: value === '' && others.length === 0 ? [] : [value, ...others] });
  }
  return (
    <label class="setting-arguments">
      Arguments
      <input class="field" value={first} {...AS_TYPED} onInput={onInput} />
    </label>
  );
}

interface ChoiceProps {
  label: string;
  setting: Exclude<keyof Settings, NumberName>;
  options: { name: string; label: string }[];
}

function Choice({ label, setting, options }: ChoiceProps) {
  return (
    <select
      class={`field setting-${setting}`}
      aria-label={label}
      title={label}
      value={settings.value[setting]}
      onChange={(event) => changeSettings({ [setting]: event.currentTarget.value })}
    >
      {options.map((option) => (
        <option key={option.name} value={option.name}>
          {option.label}
        </option>
      ))}
    </select>
  );
}
