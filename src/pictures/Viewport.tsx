import { type D3ZoomEvent, select, zoom, zoomIdentity } from 'd3';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { type Camera, isReadableWhole, viewAround, wholeView } from './camera';
import { type Point, scaleToFit, type Size, textWidth } from './geometry';
import { usePane } from './Pane';
import { pointing } from './selection';
import { type Description, useDescription } from './tables';

/** A label of a row or a column, which stays in sight when its edge of the picture does not. */
export interface AxisLabel {
  readonly at: number;
  readonly text: string;
}

interface Props extends Size, Pick<Description, 'tables'> {
  readonly focus?: Point;
  readonly rows?: readonly AxisLabel[];
  readonly columns?: readonly AxisLabel[];
  readonly children: ReactNode;
}

const MAP_SIZE = 96;

/**
 * Inside another page the plain wheel scrolls that page, and Ctrl with it zooms. Where the styles
 * give one finger to the page, two move the picture.
 */
function isGesture(this: Element, event: MouseEvent | TouchEvent): boolean {
  if ('touches' in event)
    return event.touches.length > 1 || getComputedStyle(this).touchAction !== 'pan-y';
  const { type, ctrlKey, button } = event;
  if (type !== 'wheel') return !ctrlKey && !button;
  return ctrlKey || !document.documentElement.hasAttribute('data-embedded');
}

function StickyLabels({
  camera: { k, x, y },
  rows = [],
  columns = [],
}: { camera: Camera } & Pick<Props, 'rows' | 'columns'>): ReactNode {
  const pane = usePane();
  const visibleRows =
    x < -8
      ? rows.filter(
          ({ at }) => k * at + y > (columns.length > 0 ? 24 : 8) && k * at + y < pane.height,
        )
      : [];
  const gutter =
    visibleRows.length > 0
      ? Math.max(...visibleRows.map(({ text }) => textWidth(text, 11))) + 8
      : 0;
  const visibleColumns =
    y < -8 ? columns.filter(({ at }) => k * at + x > gutter + 8 && k * at + x < pane.width) : [];
  return (
    <g className="sticky">
      <rect width={gutter} height={pane.height} />
      {visibleColumns.length > 0 && <rect width={pane.width} height={18} />}
      {visibleRows.map(({ at, text }) => (
        <text key={at} x={4} y={k * at + y + 4}>
          {text}
        </text>
      ))}
      {visibleColumns.map(({ at, text }) => (
        <text key={at} x={k * at + x} y={13} textAnchor="middle">
          {text}
        </text>
      ))}
    </g>
  );
}

/** The whole picture in a corner, with the visible part framed. */
function Overview({
  of,
  content,
  camera: { k, x, y },
  focus,
}: {
  of: string;
  content: Size;
  camera: Camera;
  focus?: Point;
}): ReactNode {
  const pane = usePane();
  const scale = scaleToFit(content, {
    width: Math.min(1.4 * MAP_SIZE, pane.width / 3.5),
    height: Math.min(MAP_SIZE, pane.height / 3.5),
  });
  const [width, height] = [scale * content.width, scale * content.height];
  const focusIsLow = focus && k * focus.y + y > pane.height / 2;
  return (
    <svg
      className="overview"
      x={pane.width - width - 6}
      y={focusIsLow ? 22 : pane.height - height - 6}
      {...{ width, height }}
      viewBox={`0 0 ${content.width} ${content.height}`}
    >
      <rect className="backdrop" {...content} />
      <use href={`#${of}`} />
      <rect className="rim" {...content} />
      <rect
        className="frame"
        x={-x / k}
        y={-y / k}
        width={pane.width / k}
        height={pane.height / k}
      />
    </svg>
  );
}

/** Fits a picture to its pane, or follows `focus` where that would be unreadable. Zooms and pans. */
export function Viewport({
  width,
  height,
  focus,
  rows,
  columns,
  tables,
  children,
}: Props): ReactNode {
  const pane = usePane();
  const id = useId();
  const svg = useRef<SVGSVGElement>(null);
  useDescription(svg, { tables });
  const [chosen, setChosen] = useState<Camera | 'whole'>();
  const content = { width, height };
  const follows = !isReadableWhole(content, pane);
  const automatic =
    follows && !chosen
      ? viewAround(focus ?? { x: 0, y: 0 }, content, pane)
      : wholeView(content, pane);
  const camera = typeof chosen === 'object' ? chosen : automatic;
  const { k, x, y } = camera;

  useEffect(() => {
    const behavior = zoom<SVGSVGElement, unknown>()
      .scaleExtent([0.02, 6])
      .clickDistance(4)
      .filter(isGesture)
      .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => setChosen(transform));
    if (svg.current) select(svg.current).call(behavior).on('dblclick.zoom', null);
  }, []);
  useEffect(() => {
    // The next gesture must start from what is on the screen.
    select(svg.current).property('__zoom', zoomIdentity.translate(x, y).scale(k));
  }, [k, x, y]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    const factor = key === '+' || key === '=' ? 1.25 : key === '-' ? 0.8 : 1;
    const pan = (back: string, on: string): number =>
      shiftKey ? 60 * (Number(key === back) - Number(key === on)) : 0;
    const [dx, dy] = [pan('ArrowLeft', 'ArrowRight'), pan('ArrowUp', 'ArrowDown')];
    if (ctrlKey || metaKey || (factor === 1 && dx === 0 && dy === 0)) return;
    event.preventDefault();
    const about = (offset: number, room: number): number => room / 2 + factor * (offset - room / 2);
    setChosen({ k: k * factor, x: about(x, pane.width) + dx, y: about(y, pane.height) + dy });
  };
  const isCropped = k * width > pane.width + 2 || k * height > pane.height + 2;
  return (
    <>
      <svg
        ref={svg}
        className="picture"
        tabIndex={0}
        aria-label={pane.title}
        data-picture={pane.title}
        data-width={width}
        data-height={height}
        onKeyDown={onKeyDown}
        {...pointing}
      >
        <g
          className={typeof chosen === 'object' ? undefined : 'glides'}
          style={{ transform: `translate(${x}px, ${y}px) scale(${k})` }}
        >
          <g id={id} className="content">
            {children}
          </g>
        </g>
        <StickyLabels {...{ camera, rows, columns }} />
        {isCropped && pane.height > 2 * MAP_SIZE && (
          <Overview of={id} {...{ content, camera, focus }} />
        )}
      </svg>
      {pane.toolbar &&
        createPortal(
          <>
            {follows && chosen === 'whole' && (
              <button onClick={() => setChosen(undefined)}>Follow</button>
            )}
            {(follows ? chosen !== 'whole' : chosen) && (
              <button onClick={() => setChosen(follows ? 'whole' : undefined)}>Fit</button>
            )}
          </>,
          pane.toolbar,
        )}
    </>
  );
}
