import {
  createContext,
  lazy,
  type ReactNode,
  Suspense,
  use,
  useDeferredValue,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Size } from './geometry';
import { classes } from './palette';

const PaneMenu = lazy(() => import('./exports/PaneMenu'));

export interface PaneContent extends Size {
  readonly title: string;
  /** Where the picture may put buttons of its own. */
  readonly toolbar: HTMLElement | null;
}

const PaneContext = createContext<PaneContent>({ width: 1, height: 1, title: '', toolbar: null });

/** Comes before the names of the panes inside, where one stage is on the screen twice. */
export const PanePrefix = createContext('');

export function usePane(): PaneContent {
  return use(PaneContext);
}

interface Props {
  readonly title: string;
  /** Shown in place of the title, such as tabs. */
  readonly heading?: ReactNode;
  readonly tools?: ReactNode;
  readonly caption?: string;
  /** Its share of the column's height. */
  readonly grow?: number;
  /** A height in pixels, instead of a share. */
  readonly fixedHeight?: number;
  readonly children: ReactNode;
}

function MenuButton({ title }: Pick<Props, 'title'>): ReactNode {
  const [pane, setPane] = useState<HTMLElement | null>();
  const button = (
    <button
      className="pane-menu"
      aria-label={`Table and export of ${title}`}
      aria-haspopup="menu"
      title="Table and export"
      onClick={({ currentTarget }) => setPane(currentTarget.closest('section'))}
    >
      ⋯
    </button>
  );
  return (
    <Suspense fallback={button}>{pane ? <PaneMenu {...{ pane, button }} /> : button}</Suspense>
  );
}

/** A card for one picture. It tells the picture its size, and can take the whole stage. */
export function Pane({
  title,
  heading,
  tools,
  caption,
  grow,
  fixedHeight,
  children,
}: Props): ReactNode {
  const body = useRef<HTMLDivElement>(null);
  const [toolbar, setToolbar] = useState<HTMLElement | null>(null);
  const [[width, height], setSize] = useState([0, 0]);
  const [enlarged, setEnlarged] = useState(false);
  useLayoutEffect(() => {
    const element = body.current;
    if (!element) return undefined;
    const measure = (): void => setSize([element.clientWidth, element.clientHeight]);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  const content = useMemo(
    () => ({ width, height, title, toolbar }),
    [width, height, title, toolbar],
  );
  const action = enlarged ? 'Shrink' : 'Enlarge';
  return (
    <section
      className={classes('pane card', enlarged && 'enlarged')}
      style={fixedHeight ? { flex: `0 0 ${fixedHeight}px` } : { flexGrow: grow }}
      aria-label={use(PanePrefix) + title}
    >
      <div className="pane-head">
        {heading ?? <h2 title={title}>{title}</h2>}
        <div className="pane-tools">
          {tools}
          <span ref={setToolbar} />
          <MenuButton title={title} />
          <button
            aria-label={`${action} ${title}`}
            title={action}
            onClick={() => setEnlarged(!enlarged)}
          >
            {enlarged ? '✕' : '⤢'}
          </button>
        </div>
      </div>
      <div ref={body} className="pane-body">
        {width > 0 && height > 0 && <PaneContext value={content}>{children}</PaneContext>}
      </div>
      {caption && <p className="pane-caption">{caption}</p>}
    </section>
  );
}

/** Tabs for a pane's heading. */
export function Tabs<Id extends string>({
  labels,
  value,
  onChange,
}: {
  labels: readonly (readonly [Id, string])[];
  value: Id;
  onChange: (id: Id) => void;
}): ReactNode {
  return (
    <div className="pane-tabs">
      {labels.map(([id, label]) => (
        <button key={id} aria-pressed={id === value} onClick={() => onChange(id)}>
          {label}
        </button>
      ))}
    </div>
  );
}

/** One large pane, and a column of smaller ones beside it. */
export function Panes({
  main,
  side,
  wide,
  urgent,
}: {
  main: ReactNode;
  side?: ReactNode;
  wide?: boolean;
  /** For a side with controls, which must never act on an earlier state. */
  urgent?: boolean;
}): ReactNode {
  // The main picture does not wait for the smaller ones, which follow a frame later.
  const later = useDeferredValue(side);
  const deferred = urgent ? side : later;
  return (
    <div className={classes('panes', wide && 'wide')}>
      <div className="main-panes">{main}</div>
      {side && (
        <div className="side-panes" data-behind={deferred !== side}>
          {deferred}
        </div>
      )}
    </div>
  );
}

export function Message({ children }: { children: ReactNode }): ReactNode {
  return <p className="pane-message">{children}</p>;
}
