/** How far a construction has come at a move. With values, it is whole and a product runs through it. */
import type { Sum } from '../../../engine/galois/direct-sums';
import type { Step } from '../../../engine/galois/method';
import type { Net } from '../../../engine/galois/netlist';
import { classes } from '../../../pictures/palette';
import type { GaloisData } from '../data';
import { namesOf, subjectOf } from '../naming';
import { type Cell, widthFor } from './Sheet';

export interface Scene {
  readonly data: GaloisData;
  readonly step?: Step;
  /** The steps of a kind that are done. */
  readonly done: (kind: Step['kind']) => number;
  /** The index of the step, if it is of this kind. */
  readonly now: (kind: Step['kind']) => number | undefined;
  readonly values?: Uint8Array;
}

function sceneOf(data: GaloisData, step: Step | undefined, done: Scene['done']): Scene {
  return { data, step, done, now: (kind) => (step?.kind === kind ? step.index : undefined) };
}

export function buildingScene(data: GaloisData, move: number): Scene {
  const counts = new Map(data.moves.slice(0, move).map(({ kind, index }) => [kind, index + 1]));
  return sceneOf(
    data,
    move > 0 ? data.moves[move - 1] : undefined,
    (kind) => counts.get(kind) ?? 0,
  );
}

/** Move 1 sets the operands, and each later one reads a bit of the product. */
export function multiplyingScene(data: GaloisData, move: number): Scene {
  const index = move - 2;
  const step = index >= 0 && index < data.degree ? ({ kind: 'output', index } as const) : undefined;
  const scene = sceneOf(data, step, (kind) =>
    kind === 'output' ? Math.min(index + 1, data.degree) : Infinity,
  );
  return { ...scene, values: move > 0 ? data.product.values : undefined };
}

/** With more than two terms, in two lines. */
export function sumLabel(letter: string, sum: Sum): string {
  const names = namesOf(letter, sum);
  return [names.slice(0, 2).join('+'), names.slice(2).join('+')].filter(Boolean).join('\n+');
}

/** A wire's cell: its label, or its value if a product runs through. */
export function wireCell({ data, values }: Scene, net: Net, text: string, style?: string): Cell {
  const subject = subjectOf(data.netlist, net);
  if (!values) return { text, subject, style };
  return { text: String(values[net]), subject, style: values[net] ? 'ready' : 'idle' };
}

/** The label of an operand's bit, which a 1 lights. */
export function operandCell({ data, values }: Scene, net: Net, text: string): Cell {
  return {
    text,
    subject: subjectOf(data.netlist, net),
    style: values?.[net] ? 'ready' : undefined,
  };
}

/** An entry that an AND multiplies with `partner`: where that is 0, the entry is faded. */
export function gatedBy({ values }: Scene, partner: Net, cell: Cell, isCurrent: boolean): Cell {
  const isOff = values?.[partner] === 0;
  return {
    ...cell,
    style: classes(cell.style, isOff && 'faded', isCurrent && !isOff && 'current'),
  };
}

/** A bit of the method's product. It is the port's bit only if no change of basis follows. */
export function outputName({ bases, coreBases }: GaloisData, bit: number): string {
  return `${bases.p.kind === coreBases.p.kind ? 'p' : 'd'}${bit}`;
}

/** A bit of the product, once it is made. */
export function outputCell(scene: Scene, bit: number, isNarrow = false): Cell {
  const { data, values, done, now } = scene;
  const net = data.core.p[bit];
  const name = outputName(data, bit);
  if (bit >= done('output')) return { text: name, style: 'waiting' };
  const value = values && (isNarrow ? `${values[net]}` : `${name} = ${values[net]}`);
  return {
    text: value ?? name,
    subject: subjectOf(data.netlist, net),
    style: classes('placed', now('output') === bit && 'current'),
  };
}

export function outputWidth({ data }: Scene): number {
  return widthFor(`p${data.degree - 1} = 0`);
}

/** The width of a label such as a12. */
export function bitWidth({ degree }: GaloisData): number {
  return widthFor(`b${degree - 1}`);
}
