import type { ReactNode } from 'react';
import { greatest } from '../../../engine/core/arrays';
import { Bars } from '../../../pictures/Bars';
import { widest } from '../../../pictures/geometry';
import { Message, Pane, Panes } from '../../../pictures/Pane';
import { type Bar, splitOverlaps, type Timetable } from '../../../pictures/timetable-layout';
import { TimetableView } from '../../../pictures/TimetableView';
import type { StageProps } from '../../view';
import type { HlsData } from '../data';
import { DependenceGraph, MOST_DRAWN_NODES } from '../pictures/DependenceGraph';
import { nodeSubject } from '../story/studies';
import type { AnyOrderStudy, TriedBinding } from '../studies/any-order';

/** What the registers of one binding hold during the run, up to the time `now`. */
function holdingTable(
  study: AnyOrderStudy,
  { registerOf, overwrites }: TriedBinding,
  now: number,
): Timetable {
  const { run, dependences } = study;
  const names = [...new Set(registerOf)].toSorted(
    (a, b) => a.length - b.length || a.localeCompare(b),
  );
  const lost = new Set(
    overwrites.flatMap(({ lost: holding, by }) => (by.from <= now ? [holding] : [])),
  );
  const bars = run.holdings.flatMap((holding): Bar[] => {
    const { value, writer, from, to } = holding;
    const lane = names.indexOf(registerOf[value]);
    const look = lost.has(holding)
      ? { style: 'alarm', label: `${dependences.variableNames[value]} ✗` }
      : {
          style: from <= now ? 'placed' : 'waiting faded',
          label: dependences.variableNames[value],
        };
    return lane >= 0
      ? [{ lane, from: Math.max(0, from), to, subject: nodeSubject(study, writer), ...look }]
      : [];
  });
  const end = greatest(
    run.executions.map(({ to }) => to),
    1,
  );
  const barLabel = end > 20 ? '' : widest(dependences.variableNames);
  return {
    lanes: names.map((label) => ({ label })),
    bars: splitOverlaps(bars),
    steps: [0, end - 1],
    unit: 'time',
    barLabel,
  };
}

export function AnyOrderStage({
  output: { data },
  move,
  subject,
  changeSettings,
  study,
}: StageProps<HlsData> & { study: AnyOrderStudy }): ReactNode {
  const { run, moves, registers, dependences, trials } = study;
  const executed = move - moves.length;
  const now = executed <= 0 ? -2 : (run.executions[executed - 1]?.to ?? Infinity);
  const rows = [
    { label: 'One per value', value: registers.unique, style: 'plain' },
    { label: 'Any order', value: registers.anyOrder, style: 'fine' },
    { label: 'Left edge', value: registers.leftEdge, style: 'plain' },
    { label: 'Coloring', value: registers.color, style: 'plain' },
  ].map((row) => ({ ...row, note: String(row.value) }));
  const again = (
    <button
      onClick={() => changeSettings({ latencySeed: (data.settings.latencySeed + 1) % 2 ** 31 })}
    >
      New latencies
    </button>
  );
  const holdings = (title: string, binding: TriedBinding, tools?: ReactNode): ReactNode => (
    <Pane
      {...{ title, tools }}
      caption={`Loses a value in ${binding.failures} of ${trials} random runs.`}
    >
      {binding.registerOf.length > 0 ? (
        <TimetableView
          table={holdingTable(study, binding, now)}
          current={executed > 0 ? subject : undefined}
        />
      ) : (
        <Message>No value needs a register.</Message>
      )}
    </Pane>
  );
  return (
    <Panes
      main={
        <>
          <Pane
            title="Dependences and live sets"

            caption="in and out: alive before and after a node. p: alive at a node that is parallel to it."
          >
            {dependences.nodes.length <= MOST_DRAWN_NODES ? (
              <DependenceGraph {...{ study, move }} current={subject} />
            ) : (
              <Message>
                The sets are drawn for up to {MOST_DRAWN_NODES} nodes, and this design has{' '}
                {dependences.nodes.length}. The command line lists them all.
              </Message>
            )}
          </Pane>
          <Pane title="Registers by method" fixedHeight={126}>
            <Bars rows={rows} />
          </Pane>
        </>
      }
      side={
        <>
          {holdings('Left edge', study.ordinary, again)}
          {holdings('Any order', study.safe)}
        </>
      }
    />
  );
}
