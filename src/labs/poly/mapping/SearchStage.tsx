import type { ReactNode } from 'react';
import { Pane, Panes } from '../../../pictures/Pane';
import type { StageProps } from '../../view';
import type { MappingData, TreeNode } from './data';
import { EquationLine, MappingPane } from './panes';
import { SearchTree } from './SearchTree';
import { GOAL_WORDS } from './words';

const CAPTION =
  'Each node has its lower bound and the cost of its cover. Green is the best so far; red is pruned.';

function Relations({ node: { relations, outputs } }: { node: TreeNode }): ReactNode {
  return (
    <div className="scrolls mapping-text" tabIndex={0}>
      <h3>{relations.length > 0 ? 'Side relations' : 'No side relation'}</h3>
      {relations.map((equation) => (
        <EquationLine key={equation.name} {...{ equation }} isMarked={equation.isNew} />
      ))}
      {relations.length > 0 && <h3>Simplified modulo these</h3>}
      {outputs.map((equation) => (
        <EquationLine key={equation.name} {...{ equation }} />
      ))}
    </div>
  );
}

export function SearchStage({
  output: { data },
  move,
  goToMove,
}: StageProps<MappingData>): ReactNode {
  const { nodes, moves } = data.tree;
  const current = move > 0 ? moves[move - 1] : undefined;
  const best = current?.best;
  const number = current?.node ?? 0;
  const node = nodes.at(number);
  const own = current && number !== best ? node?.mapping : undefined;
  const shown = own ?? (best === undefined ? undefined : nodes[best].mapping);
  const title = own ? 'Cover of this node' : shown ? 'Best mapping' : 'Plain mapping';
  return (
    <Panes
      main={
        <Pane title={`Search for the ${GOAL_WORDS[data.goal]}`} caption={CAPTION}>
          <SearchTree {...{ data, move, goToMove }} />
        </Pane>
      }
      side={
        <>
          <Pane title={number === best ? 'Best node' : 'This node'} grow={0.62}>
            {node && <Relations {...{ node }} />}
          </Pane>
          <MappingPane {...{ title }} shown={shown ?? data.plain} />
        </>
      }
    />
  );
}
