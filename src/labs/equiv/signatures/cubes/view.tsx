import type { ReactNode } from 'react';
import { greatest } from '../../../../engine/core/arrays';
import { counted, grouped } from '../../../../engine/core/words';
import { type BarRow, Bars } from '../../../../pictures/Bars';
import { classes, colorClass } from '../../../../pictures/palette';
import { Message, Pane, Panes, Tabs } from '../../../../pictures/Pane';
import { useLit } from '../../../../pictures/selection';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import type { ViewProps } from '../../method-view';
import { cubeWords } from '../evidence-story';
import { Chip, digitsWidth } from '../pictures/Chip';
import { OutputChoice } from '../pictures/OutputChoice';
import { SIGNATURE_FIELDS } from '../settings';
import { type CubesData, wayTitle } from './data';
import { type Karnaugh, karnaughOf, MOST_AXIS_VARIABLES } from './karnaugh';
import { cubeSubject, KarnaughMap, mapSize } from './KarnaughMap';
import { type MapState, stateAfter } from './state';

interface Lane {
  readonly title: string;
  readonly state: Partial<MapState> & Pick<MapState, 'result'>;
  readonly count?: number;
  /** The cubes that it will have in the end, for which room is kept. */
  readonly room: number;
  readonly isActive: boolean;
}

const HEAD = 46;
const PITCH = 24;
const MOST_LIST_ROWS = 3;
const LEAST_LANE_WIDTH = 330;

/** The maps side by side, each under its counter and over the list of its cubes. */
function Lanes({
  map,
  names,
  lanes,
}: {
  map: Karnaugh;
  names: readonly string[];
  lanes: readonly Lane[];
}): ReactNode {
  const isLit = useLit();
  const size = mapSize(map);
  const width = Math.max(LEAST_LANE_WIDTH, size.width) + 8;
  const chip = digitsWidth(cubeWords(map.held).length);
  const columns = Math.max(1, Math.floor(width / (chip + 30)));
  const listRows = Math.min(
    MOST_LIST_ROWS,
    Math.ceil(greatest(lanes.map(({ room }) => room)) / columns),
  );
  const tables = (): Table[] => [
    {
      head: ['Way', 'Count', `Cubes over ${names.join(', ')}`],
      rows: lanes.map(({ title, count, state }) => [
        title,
        count ?? 'too many',
        state.result.map(cubeWords).join(', '),
      ]),
    },
  ];
  return (
    <Viewport
      tables={tables}
      width={width * lanes.length}
      height={HEAD + size.height + 10 + PITCH * listRows}
    >
      {lanes.map(({ title, state, count, isActive }, lane) => (
        <g key={lane} transform={`translate(${width * lane},0)`}>
          <rect
            className={classes('band', isActive ? 'now' : 'odd')}
            x={4}
            y={2}
            width={width - 8}
            height={HEAD - 4}
            rx={6}
          />
          <text className="middle name" x={width / 2} y={18} fontSize={12}>
            {title}
          </text>
          <text className="middle strong-text" x={width / 2} y={37} fontSize={15}>
            {count === undefined ? 'too many cubes' : counted(count, 'cube')}
          </text>
          <g transform={`translate(${(width - size.width) / 2},${HEAD})`}>
            <KarnaughMap {...{ map, names, state }} />
          </g>
          {state.result.slice(0, columns * listRows).map((cube, at) => {
            const x = 30 + (chip + 30) * (at % columns);
            const y = HEAD + size.height + 16 + PITCH * Math.floor(at / columns);
            return (
              <g key={at} data-subject={cubeSubject(cube)}>
                <text className="axis" x={x - 4} y={y + 4} textAnchor="end">
                  {at + 1}
                </text>
                <Chip
                  {...{ x, y }}
                  width={chip}
                  text={cubeWords(cube)}
                  style={classes('node', colorClass(at), isLit(cubeSubject(cube)) && 'lit')}
                />
              </g>
            );
          })}
        </g>
      ))}
    </Viewport>
  );
}

function lanesOf({ ways, operation, moves, isCut }: CubesData, move: number): Lane[] {
  const past = moves.slice(0, move);
  const isEnd = move >= moves.length;
  const active = past.at(-1)?.lane ?? -1;
  return ways
    .filter((way) => way.operation === operation)
    .map((way, lane) => {
      const common = { title: wayTitle(way), room: way.cubes.length, isActive: lane === active };
      if (lane < active || (isEnd && (isCut || past.at(-1)?.kind === 'keep')))
        return { ...common, state: { result: [...way.cubes] }, count: way.count };
      const state = stateAfter(
        operation,
        past.filter((each) => each.lane === lane),
      );
      return { ...common, state, count: state.result.length };
    });
}

export function View(props: ViewProps<CubesData>): ReactNode {
  const { data, move, changeSettings } = props;
  const { names, operands, ways, operation } = data;
  const lanes = lanesOf(data, move);
  const inHand = lanes.find(({ isActive }) => isActive)?.state;
  const map = karnaughOf(
    names.length,
    inHand?.hole ?? inHand?.result.at(-1) ?? operands.at(0)?.at(0),
  );
  const size = mapSize(map);
  const heading = (
    <Tabs
      labels={Object.entries(SIGNATURE_FIELDS.operation.options)}
      value={operation}
      onChange={(id) => changeSettings({ operation: id })}
    />
  );
  const bars = ways.map((way): BarRow => ({
    label: wayTitle(way)
      .replace(/ by the( whole)?/, ',')
      .replace('intersection', 'inters.'),
    value: way.count ?? 0,
    note: way.count === undefined ? 'too many' : grouped(way.count),
    style: way.operation === operation ? 'ready' : 'plain',
  }));
  const slice =
    names.length > MOST_AXIS_VARIABLES
      ? ` The maps are a slice: the other inputs are ${cubeWords(map.held.slice(MOST_AXIS_VARIABLES))}.`
      : '';
  const sources = ways.length > 0 && (
    <div className="abreast">
      <Pane title="F, from A, and G, from B" grow={1.7}>
        <Viewport
          tables={() =>
            operands.map((cubes, side) => ({
              title: 'FG'[side],
              head: names,
              rows: cubes.map((cube) => cube.split('')),
            }))
          }
          width={operands.length * (size.width + 24)}
          height={size.height}
        >
          {operands.map((cubes, side) => (
            <g
              key={side}
              transform={`translate(${24 + (size.width + 24) * side},0)`}
              className={`c${side}`}
            >
              <text className="middle tint" x={-8} y={size.height / 2 + 20} fontSize={16}>
                {'FG'[side]}
              </text>
              <KarnaughMap {...{ map, names }} state={{ result: [...cubes] }} style={`c${side}`} />
            </g>
          ))}
        </Viewport>
      </Pane>
      <Pane title="Cubes in each result">
        <Bars rows={bars} />
      </Pane>
    </div>
  );
  return (
    <Panes
      main={
        <>
          <Pane
            title="Karnaugh maps"
            heading={heading}
            grow={1.9}
            tools={<OutputChoice {...props} />}
            caption={`Red is the overlap, blue is carved off around it, and dashed cubes only serve a later step.${slice}`}
          >
            {lanes.length > 0 ? (
              <Lanes {...{ map, names, lanes }} />
            ) : (
              <Message>Choose an output with fewer cubes.</Message>
            )}
          </Pane>
          {sources}
        </>
      }
    />
  );
}
