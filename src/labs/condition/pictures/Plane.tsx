import { type ReactNode, useMemo, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import {
  type Box,
  boxAround,
  lengthOf,
  overlaps,
  type Point,
  pointsOf,
  sizeOf,
} from '../../../engine/condition/box';
import { Judge } from '../../../engine/condition/judge';
import type { Patch } from '../../../engine/condition/moves';
import { groupBy } from '../../../engine/core/arrays';
import { fitted, type Size } from '../../../pictures/geometry';
import { usePane } from '../../../pictures/Pane';
import { useDescription } from '../../../pictures/tables';
import type { ConditionData } from '../data';
import { boxText, nameOf, pointText } from '../words';
import { useGestures, zoomedAboutMiddle } from './gestures';
import { pathOf, type Rectangle, rectangleOf, Regions } from './Regions';
import type { Scene } from './scene';
import type { Chosen, Viewing } from './section';
import { axisOf } from './ticks';
import { closeUp, pointIn, ratio, type Section } from './window';

const MARGIN = { left: 66, right: 22, top: 26, bottom: 40 };
const LINE_HEIGHT = 260;
const CURVE_WORK = 70_000;
const DOT_WORK = 150_000;
/** In pixels. */
const LEAST_CELL_FOR_DOTS = 9;
const LEAST_BOX_FOR_LETTER = 26;
const LETTERS: Record<Patch['truth'], string> = { true: 'T', false: 'F', unknown: '?', clear: '' };

/** Points are square unless the window is far from that. */
function plotOf(pane: Size, { window }: Section): Rectangle {
  const left = window.length < 2 ? MARGIN.right + 12 : MARGIN.left;
  const room = {
    width: Math.max(20, pane.width - left - MARGIN.right),
    height: Math.max(20, pane.height - MARGIN.top - MARGIN.bottom),
  };
  const aspect = window.length < 2 ? 0 : ratio(lengthOf(window[0]), lengthOf(window[1]));
  const isSquare = aspect > 0.3 && aspect < 3.3;
  const width = isSquare ? Math.min(room.width, aspect * room.height) : room.width;
  const height = isSquare ? width / aspect : Math.min(room.height, aspect ? Infinity : LINE_HEIGHT);
  const [x, y] = [left + (room.width - width) / 2, MARGIN.top + (room.height - height) / 2];
  return { x, y, width, height: window.length === 2 && !isSquare ? room.height : height };
}

interface Drawn {
  readonly data: ConditionData;
  readonly section: Section;
  readonly plot: Rectangle;
}

function Axes({ data, section: { axes, window }, plot: { width, height } }: Drawn): ReactNode {
  const tickWidth = window[0]?.every((end) => String(end).length < 5) ? 42 : 62;
  const [across, up] = axes.map((axis, at) =>
    axisOf(nameOf(data, axis), window[at], at === 0 ? width / tickWidth : height / 30),
  );
  return (
    <>
      {across?.ticks.map(({ share, text }) => (
        <g key={text}>
          <path className="edge thin" d={`M${share * width} ${height}v4`} />
          <text className="axis middle" x={share * width} y={height + 16}>
            {text}
          </text>
        </g>
      ))}
      {up?.ticks.map(({ share, text }) => (
        <g key={text}>
          <path className="edge thin" d={`M0 ${(1 - share) * height}h-4`} />
          <text className="axis" textAnchor="end" x={-7} y={(1 - share) * height + 4}>
            {text}
          </text>
        </g>
      ))}
      <text className="italic middle" x={width / 2} y={height + 33}>
        {across?.title}
      </text>
      {up ? (
        <text className="italic middle" transform={`translate(-54 ${height / 2}) rotate(-90)`}>
          {up.title}
        </text>
      ) : (
        across && (
          <text className="axis" textAnchor="end" x={-7} y={height / 2 + 4}>
            0
          </text>
        )
      )}
    </>
  );
}

/** Each point with its own truth, once there is room for that. Otherwise a letter in each large box. */
function Truths({ data: { dag }, section, plot, scene }: Drawn & { scene: Scene }): ReactNode {
  const { window } = section;
  const { width, height } = plot;
  const cell = Math.min(
    ...window.map((range, at) => [width, height][at] / Number(lengthOf(range))),
    60,
  );
  const hasDots =
    cell >= LEAST_CELL_FOR_DOTS && Number(sizeOf(window)) * dag.terms.length < DOT_WORK;
  const dots = useMemo(() => {
    const judge = new Judge(dag, undefined, scene.node);
    const boxes = hasDots
      ? [...pointsOf(window)].map((values) => boxAround(pointIn(section, values)))
      : [];
    const radius = Math.min(4, cell / 4.5);
    const circle = (box: Box): string => {
      const { x = 0, y = 0 } = rectangleOf(section, box, { width, height }, 0) ?? {};
      const [dx, dy = height] = window.map(
        (range, at) => [width, height][at] / Number(lengthOf(range)),
      );
      const arc = `a${radius} ${radius} 0 1 0`;
      return `M${x + dx / 2 - radius} ${y + dy / 2}${arc} ${2 * radius} 0${arc} ${-2 * radius} 0`;
    };
    return [...groupBy(boxes, (box) => judge.truthOn(box))].map(([truth, all]) => (
      <path key={truth} className={`dots is-${truth}`} d={all.map(circle).join('')} />
    ));
  }, [dag, scene.node, section, window, hasDots, cell, width, height]);
  if (hasDots) return dots;
  return scene.patches.map(({ box, truth }, at) => {
    const place = rectangleOf(section, box, plot);
    if (!place || Math.min(place.width, place.height) < LEAST_BOX_FOR_LETTER) return null;
    const y = window.length === 1 ? height / 4 : place.y + place.height / 2;
    return (
      <text
        key={at}
        className={`tint middle is-${truth}`}
        x={place.x + place.width / 2}
        y={y + 4.5}
      >
        {LETTERS[truth]}
      </text>
    );
  });
}

function readout(data: ConditionData, { node, patches }: Scene, point: Point): string {
  const dot = boxAround(point);
  const truth = new Judge(data.dag, undefined, node).truthOn(dot);
  const patch = patches.find(({ box }) => overlaps(box, dot));
  const where = patch ? `, in the ${patch.truth} box ${boxText(data, patch.box)}` : '';
  return `${pointText(data, point)}: ${truth}${where}`;
}

interface Props {
  readonly data: ConditionData;
  readonly scene: Scene;
  readonly viewing: Viewing;
}

/** The domain as a plane or a line, cut into the boxes of one node. */
export function Plane({ data, scene, viewing: { section, chosen, choose } }: Props): ReactNode {
  const pane = usePane();
  const svg = useRef<SVGSVGElement>(null);
  const [pointed, point] = useState<readonly bigint[]>();
  const { axes, window } = section;
  const plot = plotOf(pane, section);
  const domain = axes.map((axis) => data.dag.domain[axis]);
  const show = (shown: Chosen['window']): void => choose({ ...chosen, axes, window: shown });
  const gestures = useGestures({ ...plot, window, domain, show, point });
  const outline = (boxes: readonly Box[]): string =>
    pathOf(boxes.flatMap((box) => rectangleOf(section, box, plot, 4) ?? []));
  const drawn = { data, section, plot };
  useDescription(svg, {
    tables: () => [
      {
        head: ['Box', 'Truth', 'Points'],
        rows: scene.patches.map(({ box, truth }) => [boxText(data, box), truth, sizeOf(box)]),
      },
      { title: 'Marked points', rows: scene.marks.map((mark) => [pointText(data, mark)]) },
    ],
  });
  return (
    <>
      <svg
        ref={svg}
        className="picture"
        tabIndex={0}
        aria-label={pane.title}
        data-picture={pane.title}
        data-width={pane.width}
        data-height={pane.height}
        {...gestures}
      >
        <g className="content" transform={`translate(${plot.x} ${plot.y})`}>
          <Regions
            dag={data.dag}
            {...scene}
            section={section}
            width={plot.width}
            height={plot.height}
            work={CURVE_WORK}
          />
          <Truths {...drawn} scene={scene} />
          <Axes {...drawn} />
          <path className="met" d={outline(scene.met)} />
          <path className="ring" d={outline(scene.changed)} />
          {scene.marks.map((mark) => {
            const place = rectangleOf(section, boxAround(mark), plot);
            const [cx, cy] = place ? [place.x + place.width / 2, place.y + place.height / 2] : [];
            return place && <circle key={mark.join()} className="witness" {...{ cx, cy }} r={8} />;
          })}
        </g>
        {pointed?.length === axes.length && (
          <text className="readout" x={10} y={17}>
            {fitted(readout(data, scene, pointIn(section, pointed)), 1.2 * pane.width, 12)}
          </text>
        )}
      </svg>
      {pane.toolbar &&
        createPortal(
          <>
            <button
              aria-label="Zoom in"
              onClick={() => show(zoomedAboutMiddle(window, 1 / 4, domain))}
            >
              +
            </button>
            <button
              aria-label="Zoom out"
              onClick={() => show(zoomedAboutMiddle(window, 4, domain))}
            >
              −
            </button>
            <button
              title="Zoom in to single points"
              onClick={() => show(axes.map((axis, at) => closeUp(scene.center[axis], domain[at])))}
            >
              Points
            </button>
            {window.join() !== domain.join() ? (
              <button onClick={() => show(domain)}>Fit</button>
            ) : (
              chosen.window && <button onClick={() => choose({})}>Follow</button>
            )}
          </>,
          pane.toolbar,
        )}
    </>
  );
}
