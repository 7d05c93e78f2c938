/** Turns a circuit and a specification into an `ErrorProblem`. */
import { TermLimit } from '../arith/gate-polynomial';
import type { Polynomial } from '../arith/polynomial';
import { type Equation, type Expression, operandsOf } from '../arith/specification/expression';
import { expand } from '../arith/specification/meaning';
import { parseSpecification } from '../arith/specification/parse';
import { type Resolver, resolverOf } from '../arith/specification/resolve';
import {
  inputPolynomial,
  rangeOf as rangeOfWord,
  type Word,
  type Words,
  wordsOf,
} from '../arith/words';
import type { Circuit } from '../circuit/circuit';
import { InputError, inSetting } from '../core/diagnostics';
import { counted, grouped } from '../core/words';
import { guessReading, type Reading } from './guess';
import { bitLength } from './long-fractions';
import { oddsOf } from './odds';
import { overPositions } from './paper/remainder';
import { type ErrorProblem, rangeOf, reachOf } from './problem';

export interface Question {
  /** An equation, `add`, `multiply`, or nothing. */
  readonly spec?: string;
  readonly signed?: boolean;
  readonly words?: string;
  readonly probabilities?: string;
  readonly zeros?: ErrorProblem['zeros'];
  /** What to do with an exact result that does not fit the output. */
  readonly overflow?: 'wrap' | 'keep';
}

export interface Posed extends Omit<Reading, 'output' | 'exact'> {
  readonly problem: ErrorProblem;
  /** Whether the exact result may not fit the output. */
  readonly overflows: boolean;
}

/** Every metric of a problem within these fits a double. */
const MOST_INPUTS = 600;
const MOST_BITS = 300;
const MOST_TERMS = 50_000;

function polynomialOf(circuit: Circuit, expression: Expression, resolve: Resolver): Polynomial {
  try {
    const { scaled, denominator } = expand(
      expression,
      (operand) => inputPolynomial(circuit, resolve(operand)),
      { mostTerms: MOST_TERMS },
    );
    if (scaled.some(({ coefficient }) => coefficient % denominator !== 0n))
      throw new InputError('The exact result must be a whole number. Scale the specification.');
    const whole = scaled.map((term) => ({ ...term, coefficient: term.coefficient / denominator }));
    return overPositions(circuit, whole);
  } catch (error) {
    if (!(error instanceof TermLimit)) throw error;
    throw new InputError(
      `The specification has more than ${grouped(MOST_TERMS)} terms in the input bits. Use a lower degree or narrower words.`,
    );
  }
}

function readEquation(circuit: Circuit, words: Words, equations: readonly Equation[]): Reading {
  if (equations.length !== 1)
    throw new InputError('An error is measured against one equation, such as O = A + B.');
  const [{ left, right, text }] = equations;
  const resolve = resolverOf(circuit, words);
  const outputIn = (side: Expression): Word | undefined =>
    (side.kind === 'word' || side.kind === 'concatenation') && resolve(side).side === 'outputs'
      ? resolve(side)
      : undefined;
  const output = outputIn(left) ?? outputIn(right);
  const formula = outputIn(left) ? right : left;
  const operands = operandsOf(formula).map(resolve);
  if (!output || operands.some(({ side }) => side === 'outputs')) {
    throw new InputError(
      'The specification needs one output word on its left, and only inputs on its right, as in ' +
        'O = A + B. Join several outputs as {cout, sum}.',
    );
  }
  const references = [left, right]
    .flatMap(operandsOf)
    .flatMap((operand) => (operand.kind === 'word' ? [operand] : operand.parts));
  if (references.some(({ delay }) => delay > 0))
    throw new InputError(
      'Errors are measured within one clock cycle. Remove the @ from the specification.',
    );
  return {
    output,
    exact: polynomialOf(circuit, formula, resolve),
    equation: text,
    operands: [...new Map(operands.map((word) => [word.name, word])).values()],
  };
}

function checkCircuit({ inputs, outputs, latches }: Circuit): void {
  if (latches.length > 0) {
    throw new InputError(
      `Errors are measured on combinational circuits, and this one has ${counted(latches.length, 'flip-flop')}. Open the logic between the registers.`,
    );
  }
  if (inputs.length === 0 || outputs.length === 0)
    throw new InputError('The circuit needs an input and an output to have an error.');
  if (inputs.length > MOST_INPUTS) {
    throw new InputError(
      `Errors are measured on at most ${MOST_INPUTS} inputs, and this circuit has ${grouped(inputs.length)}. Use narrower operands.`,
    );
  }
}

export function poseProblem(circuit: Circuit, question: Question = {}): Posed {
  checkCircuit(circuit);
  const { probabilities = '', zeros = 'one', overflow = 'wrap' } = question;
  const spec = question.spec?.trim() || (circuit.intent?.spec ?? '');
  const signed = question.signed === true || circuit.intent?.signed === true;
  const words = wordsOf(circuit, { signed, overrides: question.words });
  const { output, exact, ...reading } =
    spec === '' || spec === 'add' || spec === 'multiply'
      ? guessReading(circuit, words, spec || undefined)
      : readEquation(
          circuit,
          words,
          inSetting('spec', () => parseSpecification(spec)),
        );
  if (Math.max(output.ports.length, bitLength(reachOf(rangeOf(exact)))) > MOST_BITS)
    throw new InputError(`A result may have at most ${MOST_BITS} bits. Use narrower words.`);
  const [[least, most], [low, high]] = [rangeOf(exact), rangeOfWord(output)];
  const overflows = least < low || most > high;
  const odds = oddsOf(
    circuit,
    [...words.inputs, ...(reading.cut ? reading.operands : [])],
    probabilities,
  );
  const wraps = overflows && overflow === 'wrap';
  return { ...reading, overflows, problem: { circuit, output, exact, wraps, zeros, odds } };
}
