import type { ReactNode } from 'react';
import { accessModel } from '../../../engine/bind/access';
import { counted } from '../../../engine/core/words';
import { writeLp } from '../../../engine/formats/lp';
import { download } from '../../../pictures/export';
import { widest } from '../../../pictures/geometry';
import { ModelView } from '../../../pictures/ModelView';
import { Message, Pane, Panes, Tabs } from '../../../pictures/Pane';
import { Plot } from '../../../pictures/Plot';
import { type Bar, isCropped, type Timetable } from '../../../pictures/timetable-layout';
import { TimetableView } from '../../../pictures/TimetableView';
import type { StageProps } from '../../view';
import type { HlsData } from '../data';
import { memoryMoves } from '../moves';
import { ACCESS_WORDS } from '../story/studies';
import type { AccessStudy, MemoryStudy } from '../studies/memory';

/** Memory has a lane for each variable. Buses have a lane each, and below them what must wait. */
function accessTable(
  { id, problem, fewest }: AccessStudy,
  ports: number,
  served: ReadonlySet<number>,
): Timetable {
  const { names, steps } = problem;
  const plainNames = names.map((name) => name.replace(/@\d+$/, ''));
  const isMemory = id === 'memory';
  const bars = steps.flatMap((used, step) =>
    used
      .toSorted((a, b) => Number(served.has(b)) - Number(served.has(a)))
      .map((thing, place): Bar => {
        const look = served.has(thing) ? { color: place } : { style: 'waiting' };
        const label = isMemory
          ? served.has(thing)
            ? `p${place + 1}`
            : undefined
          : plainNames[thing];
        return { lane: isMemory ? thing : place, from: step, to: step + 1, label, ...look };
      }),
  );
  const lanes = isMemory
    ? names.map((label) => ({ label }))
    : Array.from({ length: fewest }, (_, bus) =>
        bus < ports ? { label: `bus ${bus + 1}`, color: bus } : { label: 'no bus' },
      );
  const barLabel = isMemory ? 'p10' : widest(plainNames);
  return {
    lanes,
    bars,
    barLabel,
    steps: [steps[0].length > 0 ? 0 : 1, steps.length - 1],
    stepLabel: (step) => (step > 0 ? String(step) : 'start'),
  };
}

export function MemoryStage({
  move,
  goToMove,
  study,
}: StageProps<HlsData> & { study: MemoryStudy }): ReactNode {
  const moves = memoryMoves(study);
  const current = moves.at(move > 0 ? move - 1 : Infinity);
  const part = study.parts[current?.part ?? 0];
  const { title, port, thing } = ACCESS_WORDS[part.id];
  const { ports, things } = current ? part.served[current.served] : { ports: 0, things: [] };
  const table = accessTable(part, ports, new Set(things));
  const model = accessModel(part.problem, Math.max(1, ports));
  const points = part.served.map((each) => ({ x: each.ports, y: each.things.length }));
  const labels = study.parts
    .filter(({ served }) => served.length > 0)
    .map(({ id }) => [id, ACCESS_WORDS[id].title] as const);
  const heading = (
    <Tabs
      labels={labels}
      value={part.id}
      onChange={(id) => goToMove(1 + moves.findIndex((each) => study.parts[each.part].id === id))}
    />
  );
  if (moves.length === 0)
    return (
      <Panes
        main={
          <Pane title="Ports">
            <Message>This design stores and moves no variable.</Message>
          </Pane>
        }
      />
    );
  const legend =
    part.id === 'memory'
      ? 'A variable in the memory has a port, p1 or another, at each access. Dashed ones stay outside.'
      : 'Dashed transfers need wires of their own. In the ILP, x@2 is x in step 2.';
  return (
    <Panes
      main={
        <Pane
          {...{ title, heading }}
          caption={isCropped(table) ? `${legend} Only the first part is drawn.` : legend}
        >
          <TimetableView table={table} />
        </Pane>
      }
      side={
        <>
          <Pane title={`The most ${thing}s served`}>
            <Plot
              xLabel={port[1]}
              yLabel={`${thing}s`}
              domain={points}
              fromZero
              series={[
                {
                  label: '',
                  style: 'ready',
                  dotted: true,
                  points: points.filter(({ x }) => x <= ports),
                },
              ]}
            />
          </Pane>
          <Pane
            title={`The ILP for ${counted(Math.max(1, ports), port[0], port[1])}`}
            tools={
              <button onClick={() => download(`${part.id}.lp`, writeLp(model))}>LP file</button>
            }
          >
            <ModelView model={model} />
          </Pane>
        </>
      }
    />
  );
}
