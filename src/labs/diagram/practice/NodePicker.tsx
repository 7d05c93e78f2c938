import type { ReactNode, SyntheticEvent } from 'react';
import type { Diagram, DiagramNode } from '../../../pictures/diagram/diagram';
import { isTooLarge } from '../../../pictures/diagram/neighborhood';
import { subjectOf } from '../../../pictures/selection';

interface Props {
  readonly diagram: Diagram;
  readonly onPick: (node: DiagramNode) => void;
  readonly children: ReactNode;
}

/** Makes a click or Enter on a node of the pane inside it a pick, in place of a selection. */
export function NodePicker({ diagram, onPick, children }: Props): ReactNode {
  const pick = (event: SyntheticEvent): void => {
    const node = diagram.nodes.find(({ subject }) => subject === subjectOf(event));
    if (!node) return;
    // In the excerpt of a large diagram, the selection moves the view.
    if (!isTooLarge(diagram)) event.stopPropagation();
    onPick(node);
  };
  return (
    <div
      className="main-panes"
      onClickCapture={pick}
      onKeyDownCapture={(event) => event.key === 'Enter' && pick(event)}
    >
      {children}
    </div>
  );
}
