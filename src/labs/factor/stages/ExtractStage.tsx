import { type ReactNode, useMemo, useState } from 'react';
import { indices } from '../../../engine/core/arrays';
import { Message, Pane, Panes, Tabs } from '../../../pictures/Pane';
import { Plot } from '../../../pictures/Plot';
import { Equations } from '../pictures/Equations';
import { Gain } from '../pictures/Gain';
import { isSmall, MatrixPane } from '../pictures/MatrixPane';
import { NetworkPane } from '../pictures/NetworkPane';
import { highlightOfPicked, Judged, usePicked } from '../pictures/picking';
import { bandsOf, type Played, type Scene, stylesOfTerms } from '../pictures/scene';
import { Timeline } from '../pictures/Timeline';
import { judge, sheetAt } from '../sheet';
import { extractState } from './extract-state';

const MOST_POINTS = 400;

function Literals({ data, recording: { frames, steps }, move }: Played): ReactNode {
  const pointAt = (x: number): { x: number; y: number } => ({
    x,
    y: steps[(frames[x - 1]?.time ?? 0) - 1]?.literalsAfter ?? data.literalsBefore,
  });
  const stride = Math.ceil((move + 1) / MOST_POINTS);
  const points = [...indices(Math.ceil(move / stride)).map((at) => at * stride), move].map(pointAt);
  return (
    <Plot
      xLabel="move"
      yLabel="literals"
      fromZero
      domain={[0, frames.length].map(pointAt)}
      series={[
        {
          label: `${pointAt(move).y.toLocaleString('en-US')} now`,
          points,
          style: 'ready',
          stepped: true,
        },
      ]}
    >
      {({ x, y }) => (
        <circle className="solid ready" cx={x(move)} cy={y(pointAt(move).y)} r={3.5} />
      )}
    </Plot>
  );
}

export function ExtractStage(played: Played): ReactNode {
  const { data, recording, move } = played;
  const { film, firstPass, terms } = recording;
  const { sharing } = data;
  const state = useMemo(() => extractState({ data, recording, move }), [data, recording, move]);
  const { time, balance, focus, round } = state;
  const [picked, onPick, forget] = usePicked(recording, move);
  const [part, setPart] = useState<'whole' | 'rectangle'>('whole');
  const [chart, setChart] = useState<'literals' | 'timeline'>('literals');
  // A later pass shares the nodes out anew.
  const shared = time >= firstPass[0] && time <= firstPass[1] ? sharing : undefined;
  const whole = useMemo(
    () => sheetAt(recording, time, { byWorker: shared }),
    [recording, time, shared],
  );
  const { rows = [], columns = [] } = state.highlights[0] ?? {};
  const hasTabs = !isSmall(whole) && rows.length > 0;
  const isCut = hasTabs && part === 'rectangle';
  const sheet = isCut ? sheetAt(recording, time, { only: { rows, columns } }) : whole;
  const judgement = picked && judge(recording, whole, picked);
  const highlights = judgement ? [highlightOfPicked(picked, judgement)] : state.highlights;
  const workers = shared && !isCut ? indices(shared.workers) : [];
  const scene: Scene = {
    data,
    recording,
    sheet,
    highlights,
    picked,
    onPick,
    bands: bandsOf(recording, sheet, shared?.slabs, workers, workers),
    workerOfRow: (row) => shared?.slabs?.[film.rowNode[row]],
    workerOfColumn: (column) => shared && film.columnOwner?.[column],
  };
  const nodeStyles = new Map(
    [...stylesOfTerms(highlights)].map(([term, style]) => [terms.node[term], style]),
  );
  const parts = [
    ['whole', 'Whole matrix'],
    ['rectangle', 'The rectangle'],
  ] as const;
  const charts = [
    ['literals', 'Literals'],
    ['timeline', 'Timeline'],
  ] as const;
  return (
    <Panes
      main={
        <>
          <MatrixPane
            scene={scene}
            grow={2.2}
            hint="Click entries or labels to try a rectangle."
            heading={hasTabs ? <Tabs labels={parts} value={part} onChange={setPart} /> : undefined}
          />
          <Pane title="Equations">
            <Equations {...{ data, recording, time, highlights }} />
          </Pane>
        </>
      }
      side={
        <>
          <Pane
            title={picked ? 'Your rectangle' : 'Gain'}
            fixedHeight={154}
            tools={picked && <button onClick={forget}>Clear</button>}
          >
            {judgement ? (
              <Judged {...played} judgement={judgement} />
            ) : balance ? (
              <Gain {...balance} />
            ) : (
              <Message>
                A rectangle gains the literals of its cubes, less those that replace them.
              </Message>
            )}
          </Pane>
          <NetworkPane
            {...{ data, recording, time, focus }}
            grow={1.15}
            styleOf={(node) => nodeStyles.get(node)}
          />
          <Pane
            title={sharing && chart === 'timeline' ? 'Timeline' : 'Literals'}
            heading={sharing && <Tabs labels={charts} value={chart} onChange={setChart} />}
          >
            {sharing && chart === 'timeline' ? (
              <Timeline stints={data.timeline} workers={sharing.workers} round={round} />
            ) : (
              <Literals {...played} />
            )}
          </Pane>
        </>
      }
    />
  );
}
