import { type ReactNode, useMemo } from 'react';
import { Message, Pane } from '../../../pictures/Pane';
import type { StageProps } from '../../view';
import type { Expansion, MappingData } from './data';
import { drawingOfNetwork } from './drawing';
import { ErrorPlot } from './ErrorPlot';
import { EquationLine, MappingPane } from './panes';

const MOST_SHOWN = 12;

/** The latest value comes first; at the end, each output stands over its source. */
function Expanded({ expansion, move }: { expansion: Expansion; move: number }): ReactNode {
  const { values, specification } = expansion;
  const outputs = new Set(specification.map(({ name }) => name));
  const isOver = move > values.length;
  const shown = isOver
    ? values.filter(({ name }) => outputs.has(name))
    : values.slice(0, move).toReversed();
  return (
    <div className="scrolls mapping-text" tabIndex={0}>
      {shown.length > 0 && <h3>The network</h3>}
      {shown.slice(0, MOST_SHOWN).map((equation, at) => (
        <EquationLine key={equation.name} {...{ equation }} isMarked={!isOver && at === 0} />
      ))}
      <h3>The source</h3>
      {specification.slice(0, MOST_SHOWN).map((equation) => (
        <EquationLine key={equation.name} {...{ equation }} />
      ))}
    </div>
  );
}

export function NetworkStage({ output: { data }, move }: StageProps<MappingData>): ReactNode {
  const { chosen, plain, expansion, matches } = data;
  const marked = expansion && move <= expansion.values.length ? move - 1 : -1;
  const drawing = useMemo(
    () =>
      drawingOfNetwork(chosen.network, true).map((block, at) =>
        at === marked ? { ...block, isMarked: true } : block,
      ),
    [chosen, marked],
  );
  const match = matches.findLast(({ instance }) => instance < move) ?? matches.at(0);
  return (
    <div className="panes mapping-rows">
      <div>
        <MappingPane title="Mapping, with its critical path" shown={{ ...chosen, drawing }} />
        <MappingPane title="Plain mapping: adders and multipliers" shown={plain} />
      </div>
      <div>
        <Pane title="Expanded back">
          {expansion ? (
            <Expanded {...{ expansion, move }} />
          ) : (
            <Message>The network is too large to show multiplied out.</Message>
          )}
        </Pane>
        {match && <ErrorPlot {...{ match }} />}
      </div>
    </div>
  );
}
