import type { ReactNode } from 'react';
import { netsIn } from '../../../../engine/arith/polynomial';
import type { Term } from '../../../../engine/arith/polynomial';
import type { Net } from '../../../../engine/circuit/circuit';
import { Gates, type NetLook } from '../../../../pictures/gates/Gates';
import { netNameOf, netSubject } from '../../../../pictures/gates/subjects';
import { Pane, Panes } from '../../../../pictures/Pane';
import { Plot } from '../../../../pictures/Plot';
import { choose, useSelection } from '../../../../pictures/selection';
import type { Mention } from '../../../lab';
import { spelling } from '../../../practice/attempt';
import { Chips } from '../../../practice/Chips';
import type { BoardProps } from '../../../practice/game';
import { Terms } from '../../prove/pictures/Terms';
import '../../prove/prove.css';
import { netMention, powerOfTwo } from '../../prove/words';
import { gatesAhead } from './cut';
import type { Posed, State } from './game';

export function Board({
  board,
  state,
  subject,
  refused,
  play,
}: BoardProps<Posed, State>): ReactNode {
  const { circuit, rules, bits } = board;
  const { polynomial, gates, sizes } = state;
  const names = circuit.nodes.map(({ name }) => name);
  const netOfSubject = (of?: string): Net | undefined => {
    const net = names.indexOf(netNameOf(of) ?? '');
    return net < 0 ? undefined : net;
  };
  const told = netOfSubject(subject);
  const pointed = netOfSubject(useSelection(({ hovered }) => hovered));
  const shown = pointed !== undefined && rules[pointed] ? pointed : told;
  const rule = shown === undefined ? undefined : rules[shown];
  const [cut, ahead] = [netsIn(polynomial), gatesAhead(board, polynomial)];
  const lookOf = (net: Net): NetLook | undefined => {
    if (refused && net === told) return { style: 'alarm' };
    if (cut.has(net)) return { style: 'c0' };
    if (net === gates.at(-1)) return { style: 'c1' };
    return rules[net] && !ahead.includes(net) ? { style: 'faded' } : undefined;
  };
  const replace = (net: Net): void => {
    choose(undefined);
    play(spelling(names, net));
  };
  const mentionOf = (net: Net): Mention => netMention(circuit, net);
  const markOf = ({ variables }: Term): string | undefined =>
    shown !== undefined && variables.includes(shown) ? 'removed' : undefined;
  const points = sizes.map((y, x) => ({ x, y }));
  return (
    <Panes
      urgent
      wide
      main={
        <>
          <Pane
            title="The cut"
            grow={2.6}
            caption="Click a gate to replace it. The nets in F are blue."
          >
            <Gates {...{ circuit, lookOf }} focus={told} onPick={(net) => replace(net)} />
          </Pane>
          <Pane
            title={bits === undefined ? 'Polynomial' : `Polynomial, modulo ${powerOfTwo(bits)}`}
          >
            <div className="prove-sheet prove-terms">
              <p>
                <span className="term">
                  <i>F</i> =
                </span>
                <Terms terms={polynomial} {...{ mentionOf, markOf }} />
              </p>
            </div>
          </Pane>
        </>
      }
      side={
        <>
          <Pane title="Your move" grow={1.3}>
            <div className="scrolls">
              <Chips
                label={ahead.length > 0 ? 'Replace a gate of F' : 'No gate is left'}
                chips={ahead
                  .filter((net) => cut.has(net))
                  .map((net) => ({
                    label: names[net],
                    subject: netSubject(names[net]),
                    act: () => replace(net),
                  }))}
              />
              {shown !== undefined && rule && (
                <div className="prove-sheet prove-terms">
                  <p>
                    <span className="term">
                      <i>{names[shown]}</i> =
                    </span>
                    <Terms terms={rule} {...{ mentionOf }} />
                  </p>
                </div>
              )}
            </div>
          </Pane>
          <Pane title="Size">
            <Plot
              xLabel="gates replaced"
              yLabel="terms"
              fromZero
              domain={[...points, { x: gates.length + ahead.length, y: 0 }]}
              series={[{ label: `${polynomial.length} now`, points, style: 'c0', dotted: true }]}
            />
          </Pane>
        </>
      }
    />
  );
}
