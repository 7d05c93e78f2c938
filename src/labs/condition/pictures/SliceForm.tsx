import { type ReactNode, useState } from 'react';
import type { Range } from '../../../engine/behavior/ranges';
import { within } from '../../../engine/condition/box';
import type { ConditionData } from '../data';
import { nameOf, rangeText } from '../words';
import type { Viewing } from './section';

const WAYS = ['Across', 'Up'];
const STEPS: Record<string, bigint> = { ArrowUp: 1n, ArrowDown: -1n };

interface ValueProps {
  readonly name: string;
  readonly value: bigint;
  readonly range: Range;
  readonly change: (value: bigint) => void;
}

/** A number of any size. What is half typed stays until the field is left. */
function Value({ name, value, range, change }: ValueProps): ReactNode {
  const [typed, type] = useState<string>();
  const step = (by: bigint): void => {
    type(undefined);
    change(within(value + by, range));
  };
  return (
    <span className="slice-value">
      <label title={`${name} in ${rangeText(range)}`}>
        {name} =
        <input
          value={typed ?? String(value)}
          onBlur={() => type(undefined)}
          onKeyDown={({ key }) => STEPS[key] && step(STEPS[key])}
          onChange={({ target }) => {
            const text = target.value.replace('−', '-').trim();
            type(target.value);
            if (/^-?\d+$/.test(text)) change(within(BigInt(text), range));
          }}
        />
      </label>
      <button aria-label={`Lower ${name}`} onClick={() => step(-1n)}>
        −
      </button>
      <button aria-label={`Raise ${name}`} onClick={() => step(1n)}>
        +
      </button>
    </span>
  );
}

/** Chooses the two variables that span the plane, and the values of the others. */
export function SliceForm({ data, viewing }: { data: ConditionData; viewing: Viewing }): ReactNode {
  const { section, chosen, choose } = viewing;
  const { axes, through } = section;
  const { domain } = data.dag;
  const turn = (way: number, axis: number): void =>
    choose({ axes: axes.includes(axis) ? axes.toReversed() : axes.with(way, axis) });
  return (
    <section className="run-inputs card scrolls slice" aria-label="Slice">
      <h2>Slice</h2>
      {WAYS.map((label, way) => (
        <label key={label}>
          {label}
          <select value={axes[way]} onChange={({ target }) => turn(way, Number(target.value))}>
            {domain.map((_, axis) => (
              <option key={axis} value={axis}>
                {nameOf(data, axis)}
              </option>
            ))}
          </select>
        </label>
      ))}
      {domain.map(
        (range, axis) =>
          !axes.includes(axis) && (
            <Value
              key={axis}
              name={nameOf(data, axis)}
              value={through[axis]}
              range={range}
              change={(value) => choose({ ...chosen, axes, through: through.with(axis, value) })}
            />
          ),
      )}
      {chosen.axes && <button onClick={() => choose({})}>Follow the move</button>}
    </section>
  );
}
