import type { Part } from 'rexxlens';
import { Value } from './Value';
import './execution.css';

interface PartButtonsProps {
  parts: Part[];
  part: number | undefined;
  onPart(part: number): void;
  hidesValues?: boolean;
}

/** Chooses one of a clause's expressions, such as the TO of a loop. */
export function PartButtons({ parts, part, onPart, hidesValues }: PartButtonsProps) {
  return (
    <div class="part-buttons" role="toolbar" aria-label="Expressions of this clause">
      {parts.map(({ label, value }, at) => (
        <button
          key={at}
          type="button"
          class="button"
          aria-pressed={at === part}
          onClick={() => onPart(at)}
        >
          {label} {value && !hidesValues && <Value {...value} />}
        </button>
      ))}
    </div>
  );
}
