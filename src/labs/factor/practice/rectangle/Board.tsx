import { type ReactNode, useMemo } from 'react';
import { indices } from '../../../../engine/core/arrays';
import { netOf } from '../../../../engine/circuit/circuit';
import { Message, Pane, Panes } from '../../../../pictures/Pane';
import { type Chip, Chips } from '../../../practice/Chips';
import type { BoardProps } from '../../../practice/game';
import { NEW_NODE_STYLE } from '../../pictures/balances';
import { Equations } from '../../pictures/Equations';
import { MatrixPane } from '../../pictures/MatrixPane';
import { highlightOfPicked, Judged, usePicked } from '../../pictures/picking';
import type { Highlight } from '../../pictures/scene';
import { stillOf } from '../../recording';
import { judge, sheetAt } from '../../sheet';
import type { Posed, State } from './game';
import { HINTED, labelsOf, linesOf, moveOf, wordOf } from './moves';
import { rowsWith, tableOf } from './table';

/** The terms that read the newest node, and those that it is made of. */
function newest({ terms, names }: State): Highlight[] {
  const net = names.length - 1;
  const all = indices(terms.length);
  return [
    { terms: all.filter((at) => terms[at].cube.map(netOf).includes(net)), style: 'ready' },
    { terms: all.filter((at) => terms[at].node === net), style: NEW_NODE_STYLE },
  ];
}

export function Board({ board, state, subject, play }: BoardProps<Posed, State>): ReactNode {
  const recording = useMemo(() => stillOf(state), [state]);
  const table = useMemo(() => tableOf(state), [state]);
  const recorded = { data: { ...state, ...board }, recording };
  const labels = labelsOf(table, state.names);
  const sheet = sheetAt(recording, 0);
  // The picks outlast a refusal, which leaves the network as it was.
  const [picked, onPick, forget] = usePicked(
    JSON.stringify(state.terms),
    subject?.startsWith(HINTED) ? subject : '',
  );
  const hinted =
    subject?.startsWith(HINTED) && linesOf(table, labels, subject.slice(HINTED.length));
  const filled =
    picked?.rows.length === 0 && picked.columns.length > 1
      ? { ...picked, rows: rowsWith(table, picked.columns) }
      : picked;
  const lines = filled ?? (typeof hinted === 'object' ? hinted : undefined);
  const judgement = lines && judge(recording, sheet, lines);
  const highlights = judgement ? [highlightOfPicked(lines, judgement)] : [];
  const isFirst = state.names.length === board.givenNets;
  const chipsOf = (side: 'rows' | 'columns'): Chip[] =>
    labels[side].map((label, line) => ({
      label,
      note: wordOf(labels[side], line) === label ? undefined : wordOf(labels[side], line),
      pressed: !!(picked ?? lines)?.[side].includes(line),
      act: () => (side === 'rows' ? onPick(line) : onPick(undefined, line)),
    }));
  const move = lines?.columns.length ? moveOf(table, labels, lines) : undefined;
  return (
    <Panes
      urgent
      main={
        <>
          <MatrixPane
            scene={{ ...recorded, sheet, highlights, picked, onPick }}
            grow={1.7}
            hint="Click entries or labels, and then Extract."
          />
          <Pane title="Equations">
            <Equations
              {...recorded}
              time={0}
              highlights={judgement || isFirst ? highlights : newest(state)}
            />
          </Pane>
        </>
      }
      side={
        <>
          <Pane title="Your move">
            <div className="scrolls">
              <div className="practice-tools chips">
                <button
                  className="primary"
                  aria-disabled={!move}
                  onClick={() => move && play(move)}
                >
                  Extract
                </button>
                <button aria-disabled={!picked} onClick={forget}>
                  Clear
                </button>
              </div>
              <Chips label="Columns: the cubes of the divisor" chips={chipsOf('columns')} />
              <Chips label="Rows; with none, all that fit" chips={chipsOf('rows')} />
            </div>
          </Pane>
          <Pane title="Gain" fixedHeight={154}>
            {judgement ? (
              <Judged {...recorded} {...{ judgement }} />
            ) : (
              <Message>
                A rectangle gains the literals of its cubes, less those that replace them.
              </Message>
            )}
          </Pane>
        </>
      }
    />
  );
}
