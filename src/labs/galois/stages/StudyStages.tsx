import { type ReactNode, useMemo } from 'react';
import { indices } from '../../../engine/core/arrays';
import { coneOf } from '../../../engine/galois/circuit';
import { contentOf, CONTENTS, gatesIn } from '../../../engine/galois/lut-cover';
import type { LutMapping } from '../../../engine/galois/luts';
import { gateCount, type Net, type Netlist } from '../../../engine/galois/netlist';
import { colorClass } from '../../../pictures/palette';
import { Message, Pane, Panes } from '../../../pictures/Pane';
import type { Rival } from '../data';
import { CostBars, type CostRow } from '../pictures/CostBars';
import { GroupingBars } from '../pictures/GroupingBars';
import { MOST_GIVEN, SomeGates } from '../pictures/SomeGates';
import { publishedText } from '../published';
import type { COSTS } from '../words';
import type { Props } from './props';

function Waiting({ title }: { title: string }): ReactNode {
  return (
    <Panes
      main={
        <Pane title={title}>
          <Message>Not worked out yet.</Message>
        </Pane>
      }
    />
  );
}

function rowOf(
  { label, cost, formulas, luts }: Rival,
  key: (typeof COSTS)[number] | 'luts',
): CostRow {
  const excuse = cost ? 'too large to map' : 'does not apply';
  const short = label.replace('Transpositional, t', 'T');
  if (key === 'luts') return { label: short, value: luts, excuse };
  return { label: short, value: cost?.[key], formula: formulas?.[key], excuse };
}

export function CompareStage({ output: { data }, move }: Props): ReactNode {
  const { rivals } = data;
  if (!rivals) return <Waiting title="All methods" />;
  const chart = (title: string, key: Parameters<typeof rowOf>[1], caption: string): ReactNode => (
    <Pane {...{ title, caption }}>
      <CostBars rows={rivals.map((rival) => rowOf(rival, key))} shown={move} />
    </Pane>
  );
  return (
    <Panes
      main={
        <div className="gf-even side-panes">
          {chart('AND gates', 'and', 'Bars and bold numbers are measured. ◆ is the formula.')}
          {chart('XOR depth', 'xorDepth', '◀ is an upper bound; ◁ lies beyond the scale.')}
        </div>
      }
      side={
        <>
          {chart('XOR gates', 'xor', '▶ is a lower bound. A “+ n” is for changes of basis.')}
          {chart('4-input LUTs', 'luts', 'Each netlist is mapped as it is grouped.')}
        </>
      }
    />
  );
}

/** The LUT that each gate is in, and the class of its color, for the first `count` LUTs. */
function paintOf(
  netlist: Netlist,
  mapping: LutMapping,
  count: number,
): Map<Net, { lut: number; style?: string }> {
  return new Map(
    indices(count).flatMap((lut) => {
      const style = colorClass(CONTENTS.indexOf(contentOf(netlist, mapping, lut)));
      return (gatesIn(netlist, mapping, lut) ?? []).map((net) => [net, { lut, style }] as const);
    }),
  );
}

function Cover({
  netlist,
  mapping,
  told,
  move,
}: {
  netlist: Netlist;
  mapping: LutMapping;
  told: number;
  move: number;
}): ReactNode {
  const paint = useMemo(() => paintOf(netlist, mapping, told), [netlist, mapping, told]);
  const root = mapping.roots[Math.min(Math.max(0, move - 1), told - 1)];
  const near = gateCount(netlist) <= MOST_GIVEN ? undefined : root;
  const gates = useMemo(
    () => coneOf(netlist, near === undefined ? netlist.outputs : [near], MOST_GIVEN),
    [netlist, near],
  );
  return (
    <SomeGates
      {...{ netlist, gates }}
      focus={root}
      noteLength={String(told).length + 1}
      lookOf={(net) => {
        const { lut = Infinity, style } = paint.get(net) ?? {};
        return lut < move ? { style, note: `L${lut + 1}` } : undefined;
      }}
    />
  );
}

export function LutsStage({ output: { data, moves }, move }: Props): ReactNode {
  const { grouping, luts, netlist, degree, taps } = data;
  if (!grouping) return <Waiting title="LUTs" />;
  return (
    <Panes
      main={
        <Pane
          title="The gates in their LUTs"
          caption="Gates with one number share a LUT. Its color tells what it holds."
        >
          {luts ? (
            <Cover {...{ netlist, move }} mapping={luts.mapping} told={moves.luts[0] - 1} />
          ) : (
            <Message>This netlist is too large to map.</Message>
          )}
        </Pane>
      }
      side={
        <Pane title="What grouping saves" caption={publishedText(degree, taps)}>
          <GroupingBars grouping={grouping} />
        </Pane>
      }
    />
  );
}
