import { type ReactNode, useState } from 'react';
import { indices, sum } from '../../../../engine/core/arrays';
import type { Toggles } from '../../../../engine/power/toggles';
import { type BarRow, Bars } from '../../../../pictures/Bars';
import type { Point } from '../../../../pictures/geometry';
import { Message, Pane, Panes, Tabs } from '../../../../pictures/Pane';
import { Plot } from '../../../../pictures/Plot';
import { useFocus } from '../../../../pictures/selection';
import { SettingChoice } from '../stimulus/SettingChoice';
import type { ViewProps } from '../view';
import { designSubject, meanText, type Measured, TITLES } from './figures';
import { SideBySide } from './SideBySide';
import type { MeasureStudy } from './study';

const KINDS = [
  ['units', 'Units'],
  ['registers', 'Registers'],
  ['multiplexers', 'Muxes'],
] as const;
type Kind = (typeof KINDS)[number][0];

const COUNTED_AT: Record<Kind, string> = {
  units: 'inputs',
  registers: 'flip-flops',
  multiplexers: 'outputs and selects',
};
const LINE_STYLES = ['c7', 'c1', 'c0', 'c2'];
const LINE_LABELS = ['ordinary', 'holding', 'low-power', 'subword'];
const MOST_POINTS = 32;

function countsOf(toggles: Toggles, kind: Kind): [name: string, count: number][] {
  if (kind === 'units') return toggles.units.map(({ name, inputs }) => [name, inputs]);
  if (kind === 'registers') return toggles.registers.map((each) => [each.name, each.toggles]);
  return toggles.multiplexers.map(({ name, output, select }) => [name, output + select]);
}

/** The busiest come first, since a long list is cut. */
function rowsOf({ training, other }: Measured, kind: Kind, withOther: boolean): BarRow[] {
  const others = countsOf(other, kind);
  return countsOf(training, kind)
    .map(([label, count], at) => ({
      label,
      value: count / training.runs,
      style: 'ready',
      note: meanText(count, training) + (withOther ? ` · ${meanText(others[at][1], other)}` : ''),
    }))
    .toSorted((a, b) => b.value - a.value);
}

/** Means over windows of runs. The first run is left out, as its first toggles are free. */
function courseOf({ byRun }: Toggles): Point[] {
  const size = Math.ceil((byRun.length - 1) / MOST_POINTS);
  return indices(size && Math.floor((byRun.length - 1) / size)).map((at) => ({
    x: 1 + at * size + (size + 1) / 2,
    y: sum(byRun.slice(1 + at * size, 1 + (at + 1) * size)) / size,
  }));
}

export function View({
  study,
  move,
  subject,
  settings,
  changeSettings,
}: ViewProps<MeasureStudy>): ReactNode {
  const { designs, titles } = study;
  const [kind, setKind] = useState<Kind>('units');
  const focus = useFocus(subject);
  const current =
    designs.find(({ id }) => designSubject(id) === focus) ??
    designs.find(({ id }) => id === settings.binder) ??
    designs[0];
  const withOther = move > designs.length;
  const rows = rowsOf(current, kind, withOther);
  const series = designs.map(({ training }, at) => ({
    label: LINE_LABELS[at],
    style: LINE_STYLES[at],
    points: courseOf(training),
  }));
  const tools = !settings.otherStimulus && (
    <SettingChoice name="otherGenerator" {...{ settings, changeSettings }} />
  );
  return (
    <Panes
      main={
        <Pane
          title="Toggles a run"
          tools={tools}
          caption={`Training is ${titles.training}; other is ${titles.other}. A percentage is against the datapath above. Click one for its parts.`}
        >
          <SideBySide
            {...{ designs, current }}
            reached={{ training: move, other: withOther ? move : 0 }}
          />
        </Pane>
      }
      side={
        <>
          <Pane
            title="Toggles of each part"
            grow={1.3}
            heading={<Tabs labels={KINDS} value={kind} onChange={setKind} />}
            caption={`${TITLES[current.id]}, at the ${COUNTED_AT[kind]}: training${withOther ? ' · other' : ''}.`}
          >
            {rows.length > 0 ? <Bars rows={rows} /> : <Message>It has none.</Message>}
          </Pane>
          <Pane title="Unit inputs over time">
            <Plot
              xLabel="training run"
              yLabel=""
              fromZero
              domain={series.flatMap(({ points }) => points)}
              series={series.slice(0, move)}
            />
          </Pane>
        </>
      }
    />
  );
}
