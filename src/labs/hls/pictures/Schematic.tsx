import { line } from 'd3';
import { type ReactNode, useMemo } from 'react';
import { clipped } from '../../../engine/core/words';
import {
  type Datapath,
  type Feed,
  isHeld,
  sourceKey,
  strandsOf,
} from '../../../engine/rtl/datapath';
import { fitted, type Point } from '../../../pictures/geometry';
import { classes, colorClass } from '../../../pictures/palette';
import { useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import type { HlsData } from '../data';
import type { RunState } from '../run-state';
import { colorsByName, trackSubject } from '../subjects';
import { BOX_HEIGHT, type Inlet, layOutSchematic, MUX_HEIGHT, type Part } from './schematic-layout';
import { faceOf, selectedFeeds } from './schematic-state';

const MOST_WIRES = 150;
const MOST_ACTIVE_UNITS = 5;

const polyline = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
);

/** A datapath with more wires than can be followed shows only those in use. */
export function isCrowded({ units, registers, inputs, outputs }: Datapath): boolean {
  const feeds = [
    ...units.flatMap(({ ports }) => ports),
    ...registers.map((register) => register.feeds.flatMap(strandsOf)),
  ];
  return (
    feeds.reduce(
      (count, list) => count + new Set(list.map(({ source }) => sourceKey(source))).size,
      inputs.length + outputs.length,
    ) > MOST_WIRES
  );
}

function constantText({ source, wiring }: Feed): string {
  const value = source.kind === 'constant' ? source.value : 0n;
  const signed = BigInt.asIntN(wiring.type.bits, value);
  return clipped(String(wiring.type.bits > 7 && signed < 0n ? signed : value), 6);
}

function InletShape({
  inlet,
  feeds,
  color,
}: {
  inlet: Inlet;
  feeds?: readonly Feed[];
  color?: number;
}): ReactNode {
  const { pins, x, y, boxY, isMux } = inlet;
  const [left, right] = [pins[0].x - 7, pins[pins.length - 1].x + 7];
  const chosen = pins.find(({ source }) =>
    feeds?.some((feed) => sourceKey(feed.source) === source),
  );
  const style = classes('edge', chosen ? `tinted ${colorClass(color) ?? 'ready'}` : 'thin');
  const constant = pins[0].source === 'constant' && (
    <>
      <line
        className={chosen === pins[0] ? style : 'edge thin'}
        x1={pins[0].x}
        x2={pins[0].x}
        y1={y - 9}
        y2={y}
      />
      <text
        className={chosen === pins[0] ? 'halo' : 'axis halo'}
        fontSize={11}
        x={pins[0].x + 5}
        y={y - 11}
        textAnchor="end"
      >
        {feeds && chosen === pins[0] ? constantText(feeds[0]) : 'const'}
      </text>
    </>
  );
  return (
    <g>
      {constant}
      {isMux && (
        <path className="shape" d={`M${left},${y}H${right}l-5,${MUX_HEIGHT}H${left + 5}z`} />
      )}
      {isMux && (
        <path
          className={style}
          d={`${chosen ? `M${chosen.x},${y}L` : 'M'}${x},${y + MUX_HEIGHT}V${boxY}`}
        />
      )}
    </g>
  );
}

/** The register that keeps a unit's operand, as a bar across the wire. It is filled while it does. */
function Holder({
  datapath,
  state,
  inlet,
}: {
  datapath: Datapath;
  state: RunState;
  inlet: Inlet;
}): ReactNode {
  const [, unit, port] = /^unit(\d+)\.(\d)$/.exec(inlet.key)?.map(Number) ?? [];
  if (unit === undefined || !isHeld(datapath, datapath.units[unit].ports[port])) return null;
  const isHolding = state.held.has(unit) && !state.cycle?.runs.some(({ run }) => run.unit === unit);
  return (
    <rect
      className={isHolding ? 'placed tint' : 'shape'}
      x={inlet.x - 7}
      y={inlet.boxY - 7.5}
      width={14}
      height={5}
    />
  );
}

/** Puts a source's or an inlet's key into words: `unit0.1` is "mul1, port 2". */
function nameOfKey({ units, registers, inputs, outputs }: Datapath, key: string): string {
  const [, kind, index, port] = /^([a-z]+)(\d+)(?:\.(\d))?$/.exec(key) ?? [];
  const name =
    { unit: units, register: registers, input: inputs, output: outputs }[kind]?.[Number(index)]
      .name ?? key;
  return port ? `${name}, port ${Number(port) + 1}` : name;
}

function outline({ kind, width }: Part): string {
  const [half, height] = [width / 2, BOX_HEIGHT];
  if (kind === 'unit') return `M${-half},0H${half}l-9,${height}H${9 - half}z`;
  if (kind === 'input' || kind === 'output')
    return `M${-half},0H${half}v${height - 6}L0,${height + 1}L${-half},${height - 6}z`;
  return `M${-half},0H${half}v${height}H${-half}z${kind === 'register' ? `M${-half},8l5,4l-5,4` : ''}`;
}

/** Units, registers, multiplexers and controller, with the wires in use lit in the color of their source. */
export function Schematic({ data, state }: { data: HlsData; state: RunState }): ReactNode {
  const { datapath, binding } = data;
  const isLit = useLit();
  const selected = selectedFeeds(datapath, state);
  const whole = useMemo(
    () => (isCrowded(datapath) ? undefined : layOutSchematic(datapath)),
    [datapath],
  );
  const colors = useMemo(() => colorsByName(binding), [binding]);
  const isSelected = (inlet: string, source: string): boolean =>
    !!selected.get(inlet)?.some((feed) => sourceKey(feed.source) === source);
  const firstUnits = new Set(
    state.cycle?.runs.slice(0, MOST_ACTIVE_UNITS).map(({ run }) => `unit${run.unit}`),
  );
  const firstLoads = new Set(
    state.cycle?.loads
      .slice(0, 2 * MOST_ACTIVE_UNITS)
      .map(({ load }) => `register${load.register}`),
  );
  const isNear = (inlet: string, source: string): boolean =>
    inlet.startsWith('unit')
      ? firstUnits.has(inlet.split('.')[0])
      : !inlet.startsWith('register') ||
        firstUnits.has(source) ||
        (!source.startsWith('unit') && firstLoads.has(inlet));
  const { width, height, parts, inlets, wires, junctions, selectLines } =
    whole ??
    layOutSchematic(
      datapath,
      (inlet, source) => isSelected(inlet, source) && isNear(inlet, source),
    );
  const colorOfSource = (source = ''): number | undefined => {
    const [, kind, index] = /^(unit|register)(\d+)$/.exec(source) ?? [];
    return kind
      ? colors.get((kind === 'unit' ? datapath.units : datapath.registers)[Number(index)].name)
      : undefined;
  };
  const controller = parts.find(({ kind }) => kind === 'controller') ?? parts[0];
  const reach = selectLines.map((y) =>
    Math.max(
      0,
      ...inlets
        .filter((inlet) => inlet.isMux && Math.abs(inlet.y - y) < MUX_HEIGHT)
        .map(({ x }) => x),
    ),
  );
  const selectPath = selectLines
    .map((y, row) =>
      reach[row] > 0 ? `M10,${controller.y + BOX_HEIGHT / 2}V${y}H${reach[row]}` : '',
    )
    .join('');
  const focus = parts.find(
    ({ kind, index }) => kind === 'unit' && state.cycle?.runs.some(({ run }) => run.unit === index),
  );
  const tables = (): Table[] => [
    {
      title: 'Parts',
      head: ['Part', 'Kind', 'Shows', 'Result', 'In use'],
      rows: parts.map((part) => {
        const { title, track, detail, result, active } = faceOf(data, state, part);
        return [track ?? title, part.kind, detail, result, !!active && 'yes'];
      }),
    },
    {
      title: 'Wires',
      head: ['To', 'From', 'Selected'],
      rows: inlets.map(({ key, pins }) => [
        nameOfKey(datapath, key),
        pins.map(({ source }) => nameOfKey(datapath, source)).join(', '),
        pins
          .flatMap(({ source }) => (isSelected(key, source) ? nameOfKey(datapath, source) : []))
          .join(', '),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} {...{ width, height }} focus={{ x: focus?.x ?? 0, y: height / 2 }}>
      {selectPath && (
        <path
          className="edge thin dashed"
          d={`M${controller.x - controller.width / 2},${controller.y + BOX_HEIGHT / 2}H10${selectPath}`}
        />
      )}
      <path className="edge thin" d={wires.map(({ points }) => polyline(points)).join('')} />
      {junctions.map(({ x, y }, at) => (
        <circle key={at} className="tint" cx={x} cy={y} r={2} />
      ))}
      {wires
        .filter(({ inlet, source }) => isSelected(inlet, source))
        .map(({ source, inlet, points }) => (
          <path
            key={`${source} ${inlet}`}
            data-live
            className={classes('edge tinted', colorClass(colorOfSource(source)) ?? 'ready')}
            d={polyline(points) ?? ''}
          />
        ))}
      {inlets.map((inlet) => {
        const feeds = selected.get(inlet.key);
        return (
          <InletShape
            key={inlet.key}
            {...{ inlet, feeds }}
            color={colorOfSource(feeds?.[0] && sourceKey(feeds[0].source))}
          />
        );
      })}
      {inlets.map((inlet) => (
        <Holder key={inlet.key} {...{ datapath, state, inlet }} />
      ))}
      {parts.map((part) => {
        const { title, detail, result, track, subject, active } = faceOf(data, state, part);
        const own = track && trackSubject(track);
        const style = track
          ? colorClass(colors.get(track))
          : part.kind === 'controller'
            ? 'placed'
            : active
              ? 'fine'
              : undefined;
        const room = part.width - (part.kind === 'unit' ? 14 : 2);
        return (
          <g
            key={`${part.kind}${part.index}`}
            transform={`translate(${part.x},${part.y})`}
            data-subject={subject ?? own}
            className={classes(
              'node',
              style,
              track && !active && 'idle',
              isLit(subject, own) && 'lit',
            )}
          >
            <title>{[track ?? title, detail, result].filter(Boolean).join(' ')}</title>
            <path className="shape" d={outline(part)} />
            <text
              className={classes('middle', track ? 'tint' : part.kind !== 'controller' && 'italic')}
              fontSize={12}
              y={15}
            >
              {fitted(title, room, 12)}
            </text>
            {detail && (
              <text className="middle" fontSize={11} y={29}>
                {fitted(detail, room, 11)}
              </text>
            )}
            {result && (
              <text className="tint halo" fontSize={12} x={10} y={BOX_HEIGHT + 16}>
                {fitted(result, part.width + 4, 12)}
              </text>
            )}
          </g>
        );
      })}
    </Viewport>
  );
}
