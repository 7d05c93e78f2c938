import type { ReactNode } from 'react';
import { Pane } from '../../../pictures/Pane';
import { NetworkPicture } from '../pictures/NetworkPicture';
import type { Frame } from './data';
import { costText } from './words';

interface Props {
  readonly title: string;
  readonly frame: Frame;
  /** The lines of text to leave room for. */
  readonly rows: number;
}

export function FormLines({ title, frame }: Omit<Props, 'rows'>): ReactNode {
  return (
    <div
      className="form-lines scrolls"
      tabIndex={0}
      role="group"
      aria-label={`${title}, as formulas`}
    >
      {frame.lines.map((line, at) => (
        <p key={at}>{line}</p>
      ))}
    </div>
  );
}

/** A form as a tree, with its cost above and its formulas below. */
export function FormPane({ title, frame, rows }: Props): ReactNode {
  const heading = (
    <h2>
      {title} <span className="form-cost">{costText(frame.cost)}</span>
    </h2>
  );
  return (
    <div className="form-pane">
      <Pane {...{ title, heading }}>
        <NetworkPicture drawing={frame.drawing} total={frame.blocks} />
      </Pane>
      <div className="form-text card" style={{ height: 17 * rows + 10 }}>
        <FormLines {...{ title, frame }} />
      </div>
    </div>
  );
}
