import { type D3ZoomEvent, pointer, select, zoom, zoomIdentity } from 'd3';
import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from 'react';
import { createPortal } from 'react-dom';
import { usePane } from '../../../pictures/Pane';
import { useDescription } from '../../../pictures/tables';
import { type Gaze, project, shifted } from './matrix-camera';
import { entryTables } from './matrix-tables';
import { type Colors, paintMatrix } from './paint-matrix';
import type { Scene } from './scene';

const WHOLE: Gaze = { zoom: 0, row: 0, column: 0 };

function colorsOf(element: Element): Colors {
  const style = getComputedStyle(element);
  const known = new Map<string, string>();
  return (token) => {
    const value = known.get(token) ?? style.getPropertyValue(`--${token}`);
    known.set(token, value);
    return value;
  };
}

/** Counts the changes of theme, which a canvas does not follow by itself. */
function useThemeChanges(): number {
  const [changes, setChanges] = useState(0);
  useEffect(() => {
    const observer = new MutationObserver(() => setChanges((count) => count + 1));
    observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    return () => observer.disconnect();
  }, []);
  return changes;
}

/** A large matrix: a dot for each entry, and on zooming in their numbers and labels. */
export function MatrixCanvas(scene: Scene): ReactNode {
  const { sheet, highlights, onPick } = scene;
  const pane = usePane();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [chosen, setChosen] = useState<Gaze | 'rectangle'>(WHOLE);
  const firstOf = (lines: readonly number[] = [], at: Int32Array): number =>
    Math.max(0, at[lines[0]] ?? 0) + 0.5;
  const gaze =
    chosen === 'rectangle'
      ? {
          zoom: 1,
          row: firstOf(highlights[0]?.rows, sheet.rowAt),
          column: firstOf(highlights[0]?.columns, sheet.columnAt),
        }
      : chosen;
  const view = project(sheet, pane, gaze);
  useThemeChanges();
  useDescription(canvas, {
    tables: () => entryTables(scene),
    paint: (pen) => canvas.current && paintMatrix(pen, scene, view, pane, colorsOf(canvas.current)),
  });

  useEffect(() => {
    const frame = requestAnimationFrame(() => {
      const pen = canvas.current?.getContext('2d');
      if (!pen) return;
      pen.canvas.width = pane.width * devicePixelRatio;
      pen.canvas.height = pane.height * devicePixelRatio;
      pen.scale(devicePixelRatio, devicePixelRatio);
      paintMatrix(pen, scene, view, pane, colorsOf(pen.canvas));
    });
    return () => cancelAnimationFrame(frame);
  });

  const shift = (more: number, from: [number, number], to?: [number, number]): void =>
    setChosen((now) => shifted(sheet, pane, now === 'rectangle' ? gaze : now, more, from, to));
  const onGesture = useEffectEvent(shift);
  useEffect(() => {
    if (!canvas.current) return;
    // D3 reads the wheel, drags and pinches; only the change since its last event is used.
    let last = zoomIdentity;
    const behavior = zoom<HTMLCanvasElement, unknown>()
      .clickDistance(4)
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
        const event = sourceEvent as Event | TouchEvent;
        const to = pointer('touches' in event ? event.touches[0] : event, canvas.current);
        onGesture(Math.log(transform.k / last.k) / 4, last.apply(transform.invert(to)), to);
        last = transform;
      });
    select(canvas.current).call(behavior).on('dblclick.zoom', null);
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    const more = key === '+' || key === '=' ? 0.1 : key === '-' ? -0.1 : 0;
    const pan = (back: string, on: string): number =>
      shiftKey ? 88 * (Number(key === back) - Number(key === on)) : 0;
    const [dx, dy] = [pan('ArrowLeft', 'ArrowRight'), pan('ArrowUp', 'ArrowDown')];
    if (ctrlKey || metaKey || (more === 0 && dx === 0 && dy === 0)) return;
    event.preventDefault();
    const [x, y] = [pane.width / 2, pane.height / 2];
    shift(more, [x, y], [x + dx, y + dy]);
  };
  const onClick = (event: MouseEvent): void => {
    const [x, y] = pointer(event.nativeEvent, canvas.current);
    if (!view.labelled) return shift(0.35, [x, y]);
    setChosen(gaze);
    const row = y > view.top ? sheet.rows[Math.floor((y - view.y) / view.height)] : undefined;
    const column = x > view.left ? sheet.columns[Math.floor((x - view.x) / view.width)] : undefined;
    onPick?.(row, column);
  };
  return (
    <>
      <canvas
        ref={canvas}
        className="kc-canvas"
        role="img"
        aria-label={pane.title}
        data-labelled={view.labelled}
        tabIndex={0}
        {...{ onKeyDown, onClick }}
      />
      {pane.toolbar &&
        createPortal(
          <>
            {chosen !== 'rectangle' && (
              <button onClick={() => setChosen('rectangle')}>Labels</button>
            )}
            {gaze.zoom > 0 && <button onClick={() => setChosen(WHOLE)}>Fit</button>}
          </>,
          pane.toolbar,
        )}
    </>
  );
}
