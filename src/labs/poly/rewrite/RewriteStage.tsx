import type { ReactNode } from 'react';
import { greatest, sum } from '../../../engine/core/arrays';
import type { Cost } from '../../../engine/poly/cost';
import type { StageProps } from '../../view';
import { figureText } from '../pictures/drawing';
import type { Frame, Rewriting } from './data';
import { FormPane } from './FormPane';
import { MOST_REWRITES, REWRITE_TITLES, sequenceIn } from './part';

type Props = StageProps & { readonly rewriting: Rewriting };

const ROW_LENGTH = 44;
const MOST_ROWS = 5;
const TITLES = Object.entries(REWRITE_TITLES);

/** A button for each rewrite, with bars for the area and the delay that it reaches by itself. */
function Choices({ rewriting: { rivals, before }, settings, changeSettings }: Props): ReactNode {
  const [first] = sequenceIn(settings.rewrite);
  const costs = new Map<string, Cost>(Object.entries(rivals));
  const bar = (cost: Cost | undefined, key: 'area' | 'delay'): ReactNode => {
    const most = greatest([before.cost, ...costs.values()].map((each) => each[key])) || 1;
    return (
      <span className={`cost-bar ${key}`}>
        <i style={{ width: `${(100 * (cost?.[key] ?? 0)) / most}%` }} />
        <span>{key}</span>
        {cost ? (
          <span>{figureText(cost[key])}</span>
        ) : (
          <span title="Too much work to try in passing">?</span>
        )}
      </span>
    );
  };
  return (
    <div className="rewrite-choices" role="group" aria-label="Rewrite">
      {TITLES.map(([name, title]) => (
        <button
          key={name}
          aria-pressed={name === first}
          onClick={() => changeSettings({ rewrite: name })}
        >
          <b>{title}</b>
          {bar(costs.get(name), 'area')}
          {bar(costs.get(name), 'delay')}
        </button>
      ))}
    </div>
  );
}

/** The rewrites that follow the first, and the order for Horner's form. */
function Sequel({ settings, changeSettings }: Props): ReactNode {
  const sequence = sequenceIn(settings.rewrite);
  const slots = [...sequence, ''].slice(0, MOST_REWRITES);
  const put = (at: number, name: string): void =>
    changeSettings({ rewrite: slots.with(at, name).filter(Boolean).join() });
  return (
    <div className="rewrite-controls">
      {slots.slice(1).map((chosen, at) => (
        <label key={at}>
          then
          <select
            aria-label={`Rewrite ${at + 2}`}
            value={chosen}
            onChange={({ target }) => put(at + 1, target.value)}
          >
            <option value="">nothing</option>
            {TITLES.map(([name, title]) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
          </select>
        </label>
      ))}
      {sequence.includes('horner') && (
        <label>
          Order
          <input
            aria-label="Order of variables"
            placeholder="most used first"
            spellCheck={false}
            maxLength={2000}
            value={typeof settings.hornerOrder === 'string' ? settings.hornerOrder : ''}
            onChange={({ target }) => changeSettings({ hornerOrder: target.value })}
          />
        </label>
      )}
      <span className="rewrite-key">
        <i className="critical" /> critical path <i className="moved" /> this move
      </span>
    </div>
  );
}

export function RewriteStage(props: Props): ReactNode {
  const { move, rewriting } = props;
  const { before, scenes } = rewriting;
  const frames = [before, ...scenes.map(({ frame }) => frame)];
  const rowsOf = ({ lines }: Frame): number =>
    sum(lines.map(({ length }) => Math.ceil(length / ROW_LENGTH)));
  const rows = Math.min(MOST_ROWS, greatest(frames.map(rowsOf)));
  const title = move === scenes.length ? 'After' : `After move ${move}`;
  return (
    <div className="rewrite-stage">
      <Choices {...props} />
      <Sequel {...props} />
      <div className="panes">
        <FormPane title="Before" frame={before} rows={rows} />
        <FormPane {...{ title, rows }} frame={frames[move]} />
      </div>
    </div>
  );
}
