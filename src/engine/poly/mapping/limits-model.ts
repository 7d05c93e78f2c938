/**
 * The integer program that chooses among mappings under limits on components, area, delay and the
 * power-delay product (Wang, Zhao and Wang, 2010, who name these limits but print no model).
 */
import { buckets, greatest, indices } from '../../core/arrays';
import { type Ilp, IlpModel, type Term } from '../../core/ilp';
import { figureOf, type Goal } from './goals';
import { type Costs, instancesAmong, type Network } from './network';
import { assemble, type Pool } from './pool';

export const LIMITED = ['components', 'area', 'delay', 'power', 'pdp'] as const;
export type Limits = Partial<Pick<Costs, (typeof LIMITED)[number]>>;

/** Larger whole numbers would strain the solver's tolerances. */
const MOST_UNITS = 100_000;
const NOISE = 1e-7;

/** The power of ten that makes these figures whole, or else the largest that keeps `most` small. */
function unitsFor(figures: readonly number[], most: number): number {
  const finest = 10 ** Math.floor(Math.log10(MOST_UNITS / (most || 1)));
  let units = finest;
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < NOISE;
  while (units > finest / 1e5 && figures.every((figure) => isWhole((figure * units) / 10)))
    units /= 10;
  return units;
}

export interface LimitsModel {
  readonly ilp: Ilp;
  readonly networkOf: (values: readonly number[]) => Network;
}

/** No mapping that is slower than `horizon` is of interest. */
export function limitsModel(pool: Pool, goal: Goal, limits: Limits, horizon: number): LimitsModel {
  const model = new IlpModel();
  const { candidates } = pool;
  const components = candidates.map(({ component }) => component);
  const ticks = unitsFor(
    components.map(({ delay }) => delay),
    horizon,
  );
  const delays = components.map(({ delay }) => Math.ceil(delay * ticks - NOISE));
  const latest = Math.floor(Math.min(horizon, limits.delay ?? Infinity) * ticks + NOISE);
  const figures = components.map((component) => (goal === 'delay' ? 0 : figureOf(component, goal)));
  const units = unitsFor(figures, greatest(figures));

  const used = components.map(({ name }, at) =>
    model.integer(0, 1, Math.round(figures[at] * units), `${name}_${at + 1}`),
  );
  const ready = indices(pool.values).map((value) => model.integer(0, latest, 0, `t${value + 1}`));
  const delay = model.integer(0, latest, Number(goal === 'delay'), 'delay');
  const givers = buckets<number>(pool.values);
  for (const [at, { value }] of candidates.entries()) givers[value].push(at);
  const needs = (variable: number, value: number, note: string): void =>
    model.atMost([[1, variable], ...givers[value].map((at): Term => [-1, used[at]])], 0, note);

  const picks = [...pool.outputs].map(([name, known], at) => {
    const options = [...known.values()].map((operand, option) => ({
      name,
      operand,
      picked: model.integer(0, 1, 0, `output${at + 1}_${option + 1}`),
    }));
    model.exactly(
      options.map(({ picked }) => [1, picked]),
      1,
      `${name} is computed`,
    );
    for (const { operand, picked } of options)
      if (operand.kind === 'instance') needs(picked, operand.index, `a component gives ${name}`);
    return options;
  });
  for (const [value, giving] of givers.entries()) {
    model.atMost(
      giving.map((at) => [1, used[at]]),
      1,
      'one component for a value',
    );
    const own = giving.map((at): Term => [delays[at], used[at]]);
    model.atMost([...own, [-1, ready[value]]], 0, 'a component takes its time');
    model.atMost(
      [
        [1, ready[value]],
        [-1, delay],
      ],
      0,
      'the delay is the latest arrival',
    );
  }
  for (const [at, { operands, value }] of candidates.entries()) {
    for (const read of new Set(instancesAmong(operands))) {
      needs(used[at], read, 'its operand is computed');
      const gap: Term[] =
        read === value
          ? []
          : [
              [1, ready[read]],
              [-1, ready[value]],
            ];
      const wait = read === value ? latest + 1 : latest + delays[at];
      model.atMost([...gap, [wait, used[at]]], latest, 'it waits for its operand');
    }
  }

  for (const figure of ['components', 'area', 'power'] as const) {
    const terms = components.map((component, at): Term => [figureOf(component, figure), used[at]]);
    const most = limits[figure];
    if (most !== undefined) model.atMost(terms, most, `the limit on ${figure}`);
  }
  if (limits.pdp !== undefined) {
    // The product is made linear: each component in use draws its power for the whole delay.
    const energy = components.map(({ power }, at): Term => {
      const time = model.integer(0, latest, 0, `on_${at + 1}`);
      model.atMost(
        [
          [1, delay],
          [latest, used[at]],
          [-1, time],
        ],
        latest,
        'it is on to the end',
      );
      return [power / ticks, time];
    });
    model.atMost(energy, limits.pdp, 'the limit on the power-delay product');
  }

  const networkOf = (values: readonly number[]): Network =>
    assemble(
      candidates.filter((_, at) => values[used[at]] === 1),
      picks.flat().filter(({ picked }) => values[picked] === 1),
    );
  return { ilp: model, networkOf };
}
