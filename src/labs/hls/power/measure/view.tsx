import { type ReactNode, useState } from 'react';
import { indices, sum } from '../../../../engine/core/arrays';
import { csvLine } from '../../../../engine/formats/csv';
import type { Toggles } from '../../../../engine/power/toggles';
import { type BarRow, Bars } from '../../../../pictures/Bars';
import { download } from '../../../../pictures/export';
import type { Point } from '../../../../pictures/geometry';
import { Message, Pane, Panes, Tabs } from '../../../../pictures/Pane';
import { Plot } from '../../../../pictures/Plot';
import { useFocus } from '../../../../pictures/selection';
import { SettingChoice } from '../stimulus/SettingChoice';
import type { ViewProps } from '../view';
import {
  COUNTED_AT,
  designSubject,
  type Kind,
  KINDS,
  meanText,
  type Measured,
  partsOf,
  STIMULI,
  TITLES,
} from './figures';
import { SideBySide } from './SideBySide';
import type { MeasureStudy } from './study';

const TABS = [
  ['units', 'Units'],
  ['registers', 'Registers'],
  ['multiplexers', 'Muxes'],
] as const;
const LINE_STYLES = ['c7', 'c1', 'c0', 'c2'];
const LINE_LABELS = ['ordinary', 'holding', 'low-power', 'subword'];
const MOST_POINTS = 32;

function rowsOf(design: Measured, kind: Kind, withOther: boolean): BarRow[] {
  return partsOf(design, kind).map(({ name, training, other }) => ({
    label: name,
    value: training / design.training.runs,
    style: 'ready',
    note:
      meanText(training, design.training) +
      (withOther ? ` · ${meanText(other, design.other)}` : ''),
  }));
}

function partsCsv(designs: readonly Measured[]): string {
  const rows = designs.flatMap((design) =>
    KINDS.flatMap((kind) =>
      partsOf(design, kind).map((part) => [
        design.id,
        kind,
        part.name,
        ...STIMULI.map((which) => (part[which] / design[which].runs).toFixed(3)),
      ]),
    ),
  );
  return [['binding', 'kind', 'part', ...STIMULI], ...rows].map(csvLine).join('');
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
  const tools = (
    <>
      {!settings.otherStimulus && (
        <SettingChoice name="otherGenerator" {...{ settings, changeSettings }} />
      )}
      <button
        aria-label="Save the toggles of every part as CSV"
        onClick={() => download('toggles.csv', partsCsv(designs))}
      >
        CSV
      </button>
    </>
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
            heading={<Tabs labels={TABS} value={kind} onChange={setKind} />}
            caption={
              rows.length === 0
                ? undefined
                : `${TITLES[current.id]}: ${rows.length} in all, the busiest first, at their ${COUNTED_AT[kind]}${withOther ? '; training · other' : ''}.`
            }
          >
            {rows.length > 0 ? (
              <Bars rows={rows} />
            ) : (
              <Message>This datapath has no {kind}.</Message>
            )}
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
