import type { ReactNode } from 'react';
import { classes, colorClass } from '../../pictures/palette';
import { hover } from '../../pictures/selection';

export interface Chip {
  readonly label: string;
  /** Beside the label, in small letters. */
  readonly note?: string;
  readonly subject?: string;
  readonly color?: number;
  readonly done?: boolean;
  /** Set on chips of which one is chosen. */
  readonly pressed?: boolean;
  readonly act: () => void;
}

/** A row of buttons, so that whatever a picture takes by pointing can also be done by keys. */
export function Chips({ label, chips }: { label: string; chips: readonly Chip[] }): ReactNode {
  return (
    <fieldset className="chips">
      <legend>{label}</legend>
      {chips.map(({ label: text, note, subject, color, done, pressed, act }, at) => (
        <button
          key={at}
          className={classes(colorClass(color), color !== undefined && 'tinted', done && 'done')}
          aria-pressed={pressed}
          onClick={act}
          onPointerEnter={() => hover(subject)}
          onPointerLeave={() => hover(undefined)}
          onFocus={() => hover(subject)}
          onBlur={() => hover(undefined)}
        >
          {text} {note && <small>{note}</small>}
        </button>
      ))}
    </fieldset>
  );
}
