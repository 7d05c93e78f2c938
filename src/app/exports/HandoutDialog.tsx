import { type ReactNode, useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { clamp } from '../../engine/core/arrays';
import { download } from '../../pictures/export';
import { Dialog } from '../Dialog';
import { lastMoveOf, useApp } from '../store';
import { type Handout, makeHandout, type Order } from './filming';
import { fileStem } from './panes';
import './handout.css';

/** Up to this many moves, the handout is made without being asked for. */
const FEW_MOVES = 40;

function Preview({ handout: { file, to }, order }: { handout: Handout; order: Order }): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null);
  useEffect(() => {
    const address = URL.createObjectURL(file);
    // Setting `src` would add an entry to the browser's history.
    frame.current?.contentWindow?.location.replace(address);
    return () => URL.revokeObjectURL(address);
  }, [file]);
  return (
    <>
      <iframe
        ref={frame}
        className="handout-preview"
        title="Handout"
        sandbox="allow-same-origin allow-modals"
      />
      <div className="handout-row">
        <button className="primary" onClick={() => frame.current?.contentWindow?.print()}>
          Print, or save as PDF
        </button>
        <button
          onClick={() => download(`${fileStem()}-moves-${order.from}-${to}.html`, file, file.type)}
        >
          Save as HTML
        </button>
      </div>
    </>
  );
}

function statusOf(order: Order | undefined, move: number, handout?: Handout | 'spoiled'): string {
  if (!order) return 'This stage has many moves. Choose those that you want, or take them all.';
  if (!handout) return `Drawing move ${move} of ${order.to}…`;
  if (handout === 'spoiled') return 'The result changed meanwhile. Make the handout again.';
  return handout.to < order.to
    ? `This handout is full after move ${handout.to}. Make another from move ${handout.to + 1}.`
    : `Moves ${order.from} to ${order.to} are ready.`;
}

function HandoutDialog({ onClose }: { onClose: () => void }): ReactNode {
  const last = useApp(lastMoveOf);
  const [order, setOrder] = useState<Order | undefined>(
    last <= FEW_MOVES ? { from: 0, to: last, everyPicture: true } : undefined,
  );
  const [move, setMove] = useState(0);
  const [made, setMade] = useState<{ order: Order; handout: Handout | 'spoiled' }>();
  const making = useRef<Promise<void>>(undefined);
  useEffect(() => {
    if (!order) return undefined;
    const stopping = new AbortController();
    // One that was stopped must first put the move back.
    making.current = Promise.resolve(making.current).then(async () => {
      const handout = await makeHandout(order, stopping.signal, setMove);
      if (!stopping.signal.aborted) setMade({ order, handout: handout ?? 'spoiled' });
    });
    return () => stopping.abort();
  }, [order]);
  const handout = made?.order === order ? made?.handout : undefined;
  const submit = (form: FormData): void => {
    const [from, to] = ['from', 'to']
      .map((name) => clamp(Number(form.get(name)), 0, last))
      .sort((a, b) => a - b);
    setOrder({ from, to, everyPicture: form.has('every') });
  };
  return (
    <Dialog title="Handout" onClose={onClose}>
      <form
        className="handout-row"
        onSubmit={(event) => {
          event.preventDefault();
          submit(new FormData(event.currentTarget));
        }}
      >
        <label>
          From move <input name="from" type="number" min={0} max={last} defaultValue={0} required />
        </label>
        <label>
          to move <input name="to" type="number" min={0} max={last} defaultValue={last} required />
        </label>
        <label>
          <input name="every" type="checkbox" defaultChecked /> With the smaller pictures
        </label>
        <button>Make it</button>
      </form>
      <p role="status" aria-busy={!!order && !handout}>
        {statusOf(order, move, handout)}
      </p>
      {order && typeof handout === 'object' && <Preview {...{ handout, order }} />}
    </Dialog>
  );
}

/** It has a root of its own, so that the shell loads nothing for it. */
export function openHandoutDialog(): void {
  const root = createRoot(document.createElement('div'));
  root.render(<HandoutDialog onClose={() => root.unmount()} />);
}
