import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';
import { classes } from '../components/classes';
import './teaching.css';

export interface Choice<Key> {
  key: Key;
  label: ComponentChildren;
  disabled?: boolean;
}

interface ChoicesProps<Key> {
  legend: string;
  hideLegend?: boolean;
  choices: Choice<Key>[];
  chosen: Key | undefined;
  onChoose: (key: Key) => void;
  disabled?: boolean;
}

/** Radio buttons large enough for a finger. */
export function Choices<Key>(props: ChoicesProps<Key>) {
  const name = useId();
  return (
    <fieldset class="choices" disabled={props.disabled}>
      <legend class={props.hideLegend ? 'visually-hidden' : undefined}>{props.legend}</legend>
      {props.choices.map(({ key, label, disabled }) => (
        <label
          key={String(key)}
          class={classes(
            'choice',
            key === props.chosen && 'is-chosen',
            (disabled || props.disabled) && 'is-disabled',
          )}
        >
          <input
            type="radio"
            name={name}
            checked={key === props.chosen}
            disabled={disabled}
            onChange={() => props.onChoose(key)}
          />
          {label}
        </label>
      ))}
    </fieldset>
  );
}
