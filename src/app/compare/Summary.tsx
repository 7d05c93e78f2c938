import type { ReactNode } from 'react';
import type { Figure, Output } from '../../labs/lab';
import { openDesign } from '../session';
import { labOf, useApp } from '../store';
import { type Change, changesBetween, pairFigures } from './differences';
import { canPin, pin, unpin } from './pin';
import type { Pinned } from './pinned-output';

const MOST_CHANGES = 5;

function Changes({ changes }: { changes: readonly Change[] }): ReactNode {
  if (changes.length === 0)
    return <p>Pinned. Now change a setting or the source, or open another design.</p>;
  return (
    <ul aria-label="What changed">
      {changes.slice(0, MOST_CHANGES).map(({ label, before, after }, at) => (
        <li key={at}>
          {label} {before && <del>{before}</del>} {before && after && '→'}{' '}
          {after && <ins>{after}</ins>}
        </li>
      ))}
      {changes.length > MOST_CHANGES && <li>and {changes.length - MOST_CHANGES} more</li>}
    </ul>
  );
}

function Value({
  figure,
  differs,
  delta,
}: {
  figure?: Figure;
  differs?: boolean;
  delta?: string;
}): ReactNode {
  const text = figure?.value ?? '–';
  return (
    <td title={figure?.quality}>
      {differs ? <mark>{text}</mark> : text} {delta && <small>{delta}</small>}
    </td>
  );
}

function Checks({ output: { checks } }: { output: Output }): ReactNode {
  const failed = checks.find(({ passed }) => !passed);
  return (
    <td className={failed ? 'bad' : 'good'}>
      {failed ? `✗ ${failed.name}` : `✓ ${checks.length}`}
    </td>
  );
}

/** What was changed, and what that did to the figures. */
export function Summary({
  pinned,
  before,
  after,
}: {
  pinned: Pinned;
  before: Output;
  after: Output;
}): ReactNode {
  const design = useApp((state) => state.shown?.design ?? state.design);
  const stage = useApp((state) => state.position.stage);
  const isPinnable = useApp(canPin);
  const changes = changesBetween(labOf(pinned), pinned.design, design);
  const pairs = pairFigures(before.figures, after.figures);
  return (
    <section className="comparison card" aria-label="Comparison">
      <div>
        <Changes {...{ changes }} />
        {changes.length > 0 && (
          <>
            <button onClick={() => openDesign({ design: pinned.design, position: { stage } })}>
              Open the pinned
            </button>
            <button aria-disabled={!isPinnable} onClick={pin}>
              Pin this instead
            </button>
          </>
        )}
        <button onClick={unpin}>Unpin</button>
      </div>
      <table>
        <tbody>
          <tr>
            <td />
            {pairs.map(({ label }) => (
              <th key={label} scope="col">
                {label}
              </th>
            ))}
            <th scope="col">Checks</th>
          </tr>
          <tr>
            <th scope="row">Pinned</th>
            {pairs.map((pair) => (
              <Value key={pair.label} figure={pair.before} />
            ))}
            <Checks output={before} />
          </tr>
          <tr>
            <th scope="row">Now</th>
            {pairs.map(({ label, before: was, after: is, delta }) => (
              <Value key={label} figure={is} differs={was?.value !== is?.value} delta={delta} />
            ))}
            <Checks output={after} />
          </tr>
        </tbody>
      </table>
    </section>
  );
}
