import type { ReactNode } from 'react';
import { type BarRow, Bars } from '../../../pictures/Bars';
import { Message, Pane, Panes } from '../../../pictures/Pane';
import type { StageProps } from '../../view';
import type { HlsData } from '../data';
import { bitsMoves } from '../moves';
import { Packings } from '../pictures/Packings';
import type { BitsStudy } from '../studies/bits';
import { operationSubject } from '../subjects';

export function BitsStage({
  output: { data, moves },
  move,
  subject,
  study,
}: StageProps<HlsData> & { study: BitsStudy }): ReactNode {
  const all = bitsMoves(data, study);
  const current = move >= moves.bits[0] ? all.at(-1) : all[move - 1];
  const { panel, placed } = current?.kind === 'pack' ? current : { panel: 0, placed: 0 };
  const narrowedUpTo = current?.kind === 'pack' ? Infinity : (current?.operation ?? -1);
  const rows = data.widths.map(({ declared, neededBits }, operation): BarRow => {
    const value = operation <= narrowedUpTo ? neededBits : declared;
    const { id, name } = data.binding.timeline.graph.operations[operation];
    return {
      label: name ?? id,
      value,
      of: declared,
      note: `${value} of ${declared}`,
      subject: operationSubject(operation),
      style: 'ready',
    };
  });
  return (
    <Panes
      wide
      main={
        <Pane
          title="Packings"
          caption="Bits run across and steps down. Gray bits are wasted; the red line is the lower bound."
        >
          <Packings {...{ data, study, panel, placed }} />
        </Pane>
      }
      side={
        <Pane
          title="Bits needed"
          caption={
            data.settings.narrow
              ? undefined
              : 'Narrowing is off, so the hardware does not use this.'
          }
        >
          {rows.length > 0 ? (
            <Bars rows={rows} current={subject} />
          ) : (
            <Message>A DOT graph has no values: each result takes one word.</Message>
          )}
        </Pane>
      }
    />
  );
}
