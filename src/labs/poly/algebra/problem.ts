/** Reads a source as the polynomials of one operation, in the ring that the settings describe. */
import { eliminationRing } from '../../../engine/algebra/ideal';
import { inRing, subtract, variableIn } from '../../../engine/algebra/polynomial';
import { isPrime } from '../../../engine/algebra/prime-field';
import { type Ring, ringOf } from '../../../engine/algebra/ring';
import { InputError } from '../../../engine/core/diagnostics';
import { clipped, listed } from '../../../engine/core/words';
import { Expander } from '../../../engine/poly/expand';
import type { PolySource, SourceLine } from '../../../engine/poly/read';
import type { Remedy } from '../../lab';
import type { Named, Problem } from './data';
import type { AlgebraSettings, Operation } from './part';

/** A fault of a setting. The bar that sets it may be out of sight, so it comes with a way out. */
export class SettingError extends InputError {
  readonly remedy: Remedy;

  constructor(message: string, remedy: Remedy) {
    super(message);
    this.remedy = remedy;
    [this.setting] = Object.keys(remedy.settings);
  }
}

/** The operations that need two lines or more, with what they do with them. */
const NEEDS: Partial<Record<Operation, string>> = {
  divide: 'Division takes the dividend on the first line, and a divisor on each further line.',
  member:
    'Membership takes a polynomial on the first line, and a generator of the ideal on each further line.',
  simplify:
    'Simplification takes a polynomial on the first line, and a side relation such as b = x - y on each further line.',
  gcd: 'A GCD takes two polynomials or more, one on each line.',
};

const someOf = (names: readonly string[]): string =>
  listed(
    names.map((name) => clipped(name, 24)),
    'and',
    8,
  );

/** The lines `y = e` that stand for e − y, where y is a variable. */
function equationsOf(
  lines: readonly SourceLine[],
  operation: Operation,
  { named }: AlgebraSettings,
): SourceLine[] {
  const outputs = lines.filter(({ isOutput }) => isOutput);
  const system = ['divide', 'member', 'simplify'].includes(operation) ? outputs.slice(1) : outputs;
  const candidates = system.filter(({ kind }) => kind === 'named');
  if (named !== 'auto') return named === 'equation' ? candidates : [];
  if (operation === 'simplify') return candidates;
  if (operation === 'factor' || operation === 'gcd') return [];
  const isSystem = operation === 'eliminate' || system.some(({ kind }) => kind === 'relation');
  return isSystem ? candidates.filter(({ name }) => !/^[fghp]_?\d*$/i.test(name)) : [];
}

function namesIn(settings: AlgebraSettings, key: 'variables' | 'eliminate', known: string[]) {
  const names = [...new Set(settings[key].match(/[^\s,;>[\]]+/g))];
  const stranger = names.find((name) => !known.includes(name));
  if (stranger === undefined) return names;
  throw new SettingError(
    `${clipped(stranger, 24)} is no variable here. There ${known.length === 1 ? 'is' : 'are'} ${someOf(known) || 'none'}.`,
    { label: `Clear the setting ${key}`, settings: { [key]: '' } },
  );
}

function characteristicOf({ prime }: AlgebraSettings): number {
  if (prime === null || isPrime(prime)) return prime ?? 0;
  let next = prime;
  while (!isPrime(next)) next++;
  throw new SettingError(
    `${prime} is not a prime, so there is no field. The next prime is ${next}.`,
    { label: `Use GF(${next})`, settings: { prime: next } },
  );
}

function eliminatedIn(
  operation: Operation,
  variables: string[],
  names: readonly string[],
  settings: AlgebraSettings,
): string[] {
  if (operation === 'simplify' && names.length > 0)
    return variables.filter((variable) => !names.includes(variable));
  if (operation !== 'eliminate') return [];
  const asked = namesIn(settings, 'eliminate', variables);
  return asked.length > 0 ? asked : variables.slice(0, 1);
}

function carried({ name, polynomial }: Named, ring: Ring): Named {
  try {
    return { name, polynomial: inRing(polynomial, ring) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const remedy = { label: 'Use the rationals', settings: { prime: null } };
    throw new SettingError(`In ${clipped(name, 24)}, ${error.message}`, remedy);
  }
}

export function readProblem(
  { lines, inputs }: PolySource,
  operation: Operation,
  settings: AlgebraSettings,
): { problem: Problem; notes: string[] } {
  const equations = equationsOf(lines, operation, settings);
  const names = equations.map(({ name }) => name);
  const expander = new Expander(
    [...inputs, ...names],
    lines.map(({ expr }) => expr),
  );
  const expanded = lines.flatMap((line): Named | [] => {
    const { name, expr, isOutput } = line;
    const polynomial = expander.expand(expr);
    if (equations.includes(line))
      return {
        name: `eq_${name}`,
        polynomial: subtract(polynomial, variableIn(expander.ring, name)),
      };
    expander.defined.set(name, polynomial);
    return isOutput ? { name, polynomial } : [];
  });
  const need = NEEDS[operation];
  if (need && expanded.length < 2) throw new InputError(need, lines.at(-1)?.span);

  const calls = expander.calls.map(({ variable }) => variable);
  const { compare } = new Intl.Collator('en', { numeric: true });
  const byName =
    operation === 'simplify' || operation === 'eliminate'
      ? [...inputs.toSorted(compare), ...calls, ...names]
      : [...[...inputs, ...names].toSorted(compare), ...calls];
  const variables = [...new Set([...namesIn(settings, 'variables', byName), ...byName])];
  const eliminated = eliminatedIn(operation, variables, names, settings);
  const plain = ringOf(variables, settings.order, characteristicOf(settings));
  const blocks = eliminated.length > 0 ? eliminationRing(plain, eliminated) : plain;
  // Lex eliminates its first variables as it is.
  const ring = settings.order === 'lex' ? { ...blocks, order: settings.order } : blocks;

  const given = expanded.map((line) => carried(line, ring));
  const isGuess = names.length > 0 && settings.named === 'auto' && operation !== 'simplify';
  const notes = [
    ...(calls.length > 0 ? [`Each call counts as a variable of its own: ${someOf(calls)}.`] : []),
    ...(isGuess ? [`Read as equations, with their names as variables: ${someOf(names)}.`] : []),
  ];
  return { problem: { operation, ring, given, eliminated }, notes };
}
