import { type ReactNode, useMemo } from 'react';
import { coneOf } from '../../../engine/galois/circuit';
import { gateCount } from '../../../engine/galois/netlist';
import { hasTerm } from '../../../engine/galois/polynomial';
import { Bars } from '../../../pictures/Bars';
import { Listing } from '../../../pictures/Listing';
import { Message, Pane, Panes } from '../../../pictures/Pane';
import { subjectOf } from '../naming';
import { bitWidth } from '../pictures/scene';
import { type Cell, Sheet } from '../pictures/Sheet';
import { proofWindow } from '../pictures/sheet-layout';
import { MOST_GIVEN, SomeGates } from '../pictures/SomeGates';
import type { Props } from './props';

export function NetlistStage({ output: { data }, move }: Props): ReactNode {
  const { netlist, measurement } = data;
  const { path, depths } = measurement;
  const isWhole = gateCount(netlist) <= MOST_GIVEN;
  const gates = useMemo(
    () => coneOf(netlist, isWhole ? netlist.outputs : path, MOST_GIVEN),
    [netlist, path, isWhole],
  );
  const passed = new Set(path.slice(0, move + 1));
  const rows = depths.map((value, bit) => ({
    label: `p${bit}`,
    value,
    note: String(value),
    subject: subjectOf(netlist, netlist.outputs[bit]),
    style: netlist.outputs[bit] === path.at(-1) ? 'c1' : 'plain',
  }));
  return (
    <Panes
      wide
      main={
        <Pane
          title={
            isWhole ? 'The netlist and its critical path' : 'The gates around the critical path'
          }
        >
          <SomeGates
            {...{ netlist, gates }}
            focus={path[Math.max(1, move)]}
            lookOf={(net) => (passed.has(net) ? { style: 'c1' } : undefined)}
          />
        </Pane>
      }
      side={
        <Pane title="XOR depth">
          <Bars rows={rows} current={subjectOf(netlist, path[path.length - 1])} />
        </Pane>
      }
    />
  );
}

export function ProofStage({ output: { data }, move }: Props): ReactNode {
  const { proofMoves, degree } = data;
  const compared = proofMoves.at(Math.max(0, move - 1));
  if (!compared)
    return (
      <Panes
        main={
          <Pane title="Proof">
            <Message>There is nothing to compare.</Message>
          </Pane>
        }
      />
    );
  const { bit, from, carried, wanted } = compared;
  const grid = (sets: readonly bigint[], style: string): ReactNode => (
    <Sheet
      rows={degree}
      columns={degree}
      cellWidth={bitWidth(data)}
      top={(j) => ({ text: `b${j}` })}
      left={{ size: bitWidth(data), at: (i) => ({ text: `a${i}` }) }}
      {...proofWindow(compared, degree)}
      cellAt={(row, column): Cell => {
        if (move === 0) return { style: 'waiting' };
        const [i, j] = [row - from, column - from];
        const hasDot = hasTerm(sets[i], j);
        return {
          hasDot,
          style: hasTerm(carried[i] ^ wanted[i], j) ? 'alarm' : hasDot ? style : 'empty',
        };
      }}
    />
  );
  return (
    <Panes
      main={
        <div className="gf-even side-panes">
          <Pane title={`The products on the wire p${bit}`} caption="From the gates alone.">
            {grid(carried, 'c0')}
          </Pane>
        </div>
      }
      side={
        <Pane title={`What the field asks of p${bit}`} caption="From f and the bases alone.">
          {grid(wanted, 'c2')}
        </Pane>
      }
    />
  );
}

export function VerilogStage({ output: { artifacts } }: Props): ReactNode {
  const text = artifacts.find(({ id }) => id === 'verilog')?.text;
  return (
    <Panes
      main={
        <Pane title="gf_mul.v">
          {text ? <Listing text={text} /> : <Message>Not written yet.</Message>}
        </Pane>
      }
    />
  );
}
