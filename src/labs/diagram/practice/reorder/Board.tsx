import { type ReactNode, useMemo, useRef, useState } from 'react';
import type { DiagramNode } from '../../../../pictures/diagram/diagram';
import { DiagramPane } from '../../../../pictures/diagram/DiagramPane';
import { netNameOf, netSubject } from '../../../../pictures/gates/subjects';
import { Pane, Panes } from '../../../../pictures/Pane';
import { Chips } from '../../../practice/Chips';
import type { BoardProps } from '../../../practice/game';
import { DONE } from '../../../practice/handing-in';
import { draw } from '../../bdd/graph';
import '../../bdd/stages/controls.css';
import { EDGE_LEGEND } from '../../bdd/stages/legends';
import { rowOf, widthsByName } from '../../bdd/stages/OrderStage';
import { VariableList } from '../../bdd/stages/VariableList';
import { NodePicker } from '../NodePicker';
import { graphIn, moved, moveOf, type Posed, type State } from './orders';

/** A variable on its way. The pictures follow it, and it makes one move when it is let go. */
interface Shift {
  readonly from: State;
  readonly order: readonly number[];
}

export function Board({ board, state, subject, play }: BoardProps<Posed, State>): ReactNode {
  const { inputs } = board;
  const [held, setHeld] = useState<string>();
  const [last, setShift] = useState<Shift>();
  // The variable may be let go before its last shift is drawn.
  const unsent = useRef<string>(undefined);
  const shift = last?.from === state ? last : undefined;
  const { order } = shift ?? state;
  const diagram = useMemo(() => draw(graphIn(board, order)), [board, order]);
  const names = order.map((variable) => inputs[variable]);
  const onMove = (rearranged: readonly string[], name: string): void => {
    const [variable, level] = [inputs.indexOf(name), rearranged.indexOf(name)];
    const next = moved(order, variable, level);
    const isBack = next.join() === state.order.join();
    unsent.current = isBack ? undefined : moveOf(board, variable, level);
    setShift({ from: state, order: next });
  };
  const letGo = (): void => {
    if (unsent.current) play(unsent.current);
    unsent.current = undefined;
  };
  const pick = (name: string): void => {
    if (held !== undefined && held !== name)
      play(moveOf(board, inputs.indexOf(held), names.indexOf(name)));
    setHeld(held === undefined ? name : undefined);
  };
  const pickNode = ({ label, shape }: DiagramNode): void =>
    shape ? setHeld(undefined) : pick(label);
  const current = held ?? netNameOf(subject);
  return (
    <Panes
      urgent
      main={
        <NodePicker {...{ diagram }} onPick={pickNode}>
          <DiagramPane
            title="Your diagram"
            caption={`Click a node, and then one on the level that its variable should take. ${EDGE_LEGEND}`}
            currentRow={rowOf(diagram, current)}
            {...{ diagram }}
          />
        </NodePicker>
      }
      side={
        <Pane
          title="Your move"
          caption="Drag a variable, or use the arrow keys on it. Bars count its nodes."
          tools={<button onClick={() => play(DONE)}>Hand in</button>}
        >
          <div
            className="scrolls"
            onPointerUp={letGo}
            onPointerCancel={letGo}
            onKeyUp={letGo}
            role="presentation"
          >
            <VariableList order={names} amounts={widthsByName(diagram)} {...{ current, onMove }} />
            <Chips
              label={held === undefined ? 'Or choose a variable' : `Move ${held} to the level of`}
              chips={names.map((label) => ({
                label,
                subject: netSubject(label),
                pressed: label === held,
                act: () => pick(label),
              }))}
            />
          </div>
        </Pane>
      }
    />
  );
}
