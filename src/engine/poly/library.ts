/** Component libraries: one `Name = formula, area A, delay D, power P` a line. */
import { InputError, type Span, spanning } from '../core/diagnostics';
import { dagOfExpr, type Operator } from './dag';
import { type Expr, named, namesIn, negate, partsOf, sumOf } from './expression';
import type { FunctionName } from './functions';
import { Parser } from './parser';
import { headLength } from './read';
import { TABLE_I } from './table-i';
import { statementsOf, type Token } from './tokens';

const FIGURES = ['area', 'delay', 'power'] as const;
export type FigureName = (typeof FIGURES)[number];

export interface Component extends Readonly<Record<FigureName, number>> {
  readonly name: string;
  /** In order of first use. */
  readonly inputs: readonly string[];
  /** A polynomial of the inputs, or one function of the one input. */
  readonly expr: Expr;
  readonly fn?: FunctionName;
  /** The figures that were not measured. */
  readonly assumed: readonly FigureName[];
}

export type Library = readonly Component[];

const MOST_COMPONENTS = 100;
const MOST_INPUTS = 8;
const LARGEST_FIGURE = 1e12;
const SAMPLE = 'MAC = a*b + c, area 9.45, delay 2.29';

/** The operation that a component is, if it is just one. */
export function operatorOf({ expr, inputs }: Component): Operator | undefined {
  const { nodes } = dagOfExpr(expr);
  const last = nodes[nodes.length - 1];
  const isAlone = nodes.length === inputs.length + 1 && last.operands.length === inputs.length;
  return isAlone && last.kind === 'operation' ? last.operator : undefined;
}

function figureNamed({ text }: Token): FigureName | undefined {
  return FIGURES.find((figure) => figure === text.toLowerCase());
}

/** Figures without a word before them come in the order of the `columns`. */
function readFigures(
  tokens: readonly Token[],
  columns: readonly FigureName[],
  span: Span,
): Pick<Component, FigureName | 'assumed'> {
  const values = new Map<FigureName, number>();
  const assumed = new Set<FigureName>();
  let label: FigureName | undefined;
  for (const token of tokens) {
    if (/^[,:=|]$/.test(token.text)) continue;
    const figure = label ?? figureNamed(token) ?? columns.find((each) => !values.has(each));
    if (!figure || values.has(figure))
      throw new InputError('A component has one area, one delay and one power.', token);
    if (token.kind === 'number' && Number(token.text) <= LARGEST_FIGURE) {
      values.set(figure, Number(token.text));
      label = undefined;
    } else if (token.text === '~' || (!label && figureNamed(token))) {
      if (token.text === '~') assumed.add(figure);
      label = figure;
    } else {
      throw new InputError(
        `Expected the ${figure}: a number from 0 to 10^12, with no unit.`,
        token,
      );
    }
  }
  const [area, delay, power] = FIGURES.map((figure) => values.get(figure));
  if (area === undefined || delay === undefined || label) {
    const missing = label ?? (area === undefined ? 'area' : 'delay');
    throw new InputError(`The ${missing} is missing. Write a component as: ${SAMPLE}`, span);
  }
  if (power === undefined) assumed.add('power');
  return { area, delay, power: power ?? area, assumed: [...assumed] };
}

function readComponent(tokens: readonly Token[], columns: readonly FigureName[]): Component {
  const span = spanning(tokens[0], tokens[tokens.length - 1]);
  const start = /^[,:|]$/.test(tokens.at(1)?.text ?? '') ? 2 : headLength(tokens);
  const found = tokens.findIndex(
    (token, at) => at >= start && (/^[,|]$/.test(token.text) || figureNamed(token)),
  );
  const end = found < 0 ? tokens.length : found;
  if (tokens[0].kind !== 'name' || start === 0 || end === start)
    throw new InputError(`Write a component as: ${SAMPLE}`, span);
  const parser = new Parser(tokens.slice(start, end));
  const expr = parser.sum();
  parser.end();
  const inputs = namesIn(expr);
  if (inputs.length === 0 || inputs.length > MOST_INPUTS)
    throw new InputError(`A component must have from 1 to ${MOST_INPUTS} inputs.`, expr.span);
  const fn = expr.kind === 'call' && expr.argument.kind === 'name' ? expr.fn : undefined;
  if (!fn && partsOf(expr).some(({ kind }) => kind === 'call')) {
    throw new InputError(
      'A component is a polynomial, or one function of its input such as sin(a).',
      expr.span,
    );
  }
  return {
    name: tokens[0].text,
    inputs,
    expr,
    fn,
    ...readFigures(tokens.slice(end), columns, span),
  };
}

/** A library that has an adder and no subtracter gets one that costs the same. */
function withSubtracter(library: Library): Library {
  const adder = library.find((component) => operatorOf(component) === 'add');
  if (!adder || library.some((component) => operatorOf(component) === 'subtract')) return library;
  let name = 'Sub';
  while (library.some((component) => component.name === name)) name += '_';
  const expr = sumOf([named('a'), negate(named('b'))]);
  return [...library, { ...adder, name, inputs: ['a', 'b'], expr }];
}

/** A spreadsheet's rows, without their quotes and with commas for their tabs. Nothing moves. */
function withPlainCells(text: string): string {
  return text
    .replaceAll('"', ' ')
    .replace(/^[^=,:\n]*$/gm, (row) => row.replace(/\t(?<=[\w)] *\t)(?=\s*\S)/g, ','));
}

/** A blank text stands for table I. */
export function readLibrary(text: string): Library {
  const library: Component[] = [];
  const rows = statementsOf(text.trim() ? withPlainCells(text) : TABLE_I);
  const isHeading = rows[0]?.every(({ kind, text: sign }) => kind !== 'number' && sign !== '=');
  const heading = isHeading ? rows[0].flatMap((token) => figureNamed(token) ?? []) : [];
  const columns = [...new Set([...heading, ...FIGURES])];
  for (const tokens of rows.slice(heading.length > 0 ? 1 : 0)) {
    const component = readComponent(tokens, columns);
    if (library.some(({ name }) => name === component.name))
      throw new InputError(`There is already a component ${component.name}.`, tokens[0]);
    if (library.push(component) > MOST_COMPONENTS)
      throw new InputError(`A library may have at most ${MOST_COMPONENTS} components.`, tokens[0]);
  }
  if (library.length === 0)
    throw new InputError(`The library has no component. Write one as: ${SAMPLE}`);
  return withSubtracter(library);
}
