/** Turns forms and the moves between them into what the page shows. */
import { clipped, listed } from '../../../engine/core/words';
import { costOf, lackingIn } from '../../../engine/poly/cost';
import { type Dag, dagOf, dagOfExpr } from '../../../engine/poly/dag';
import { numberText } from '../../../engine/poly/decimal';
import {
  allNames,
  type Expr,
  type Form,
  namesIn,
  substituted,
} from '../../../engine/poly/expression';
import type { Library } from '../../../engine/poly/library';
import { exprText, formText, lineText, prettyText } from '../../../engine/poly/print';
import type { PolySource } from '../../../engine/poly/read';
import type { RewriteMove } from '../../../engine/poly/rewrite/rewrite';
import type { RewriteName } from '../../../engine/poly/rewrite/rewrites';
import type { Artifact, Handoff } from '../../lab';
import type { PartInput } from '../part';
import { drawingOf, excerptOf } from '../pictures/drawing';
import type { Frame, Scene } from './data';

const MOST_LINES = 40;
const LONGEST_LINE = 400;
const LONGEST_MENTION = 56;
/** For each rewrite, the most moves to keep, and the most nodes in their forms together. */
const MOST_SCENES = 150;
const MOST_NODES = 60_000;

export function briefly(expr: Expr): string {
  return prettyText(clipped(exprText(expr), LONGEST_MENTION));
}

/** Numbers the nodes of DAGs by their shapes. An operand that is a line counts by its name. */
class Shapes {
  private readonly numbers = new Map<string, number>();

  of({ nodes, lines }: Dag): number[] {
    const names = new Map(lines.toReversed().map(({ node, name }) => [node, name]));
    const shapes: number[] = [];
    const asOperand: string[] = [];
    for (const [at, node] of nodes.entries()) {
      const operands = node.operands.map((operand) => asOperand[operand]);
      if (node.kind === 'operation') {
        const shape = `${node.operator}(${operands.join()})`;
        if (!this.numbers.has(shape)) this.numbers.set(shape, this.numbers.size);
        shapes.push(this.numbers.get(shape) ?? -1);
        asOperand.push(names.get(at) || `#${shapes[at]}`);
      } else {
        shapes.push(-1);
        asOperand.push(node.kind === 'input' ? node.name : numberText(node.value));
      }
    }
    return shapes;
  }
}

/** The nodes of a DAG that compute a part of its form. */
function nodesOf(part: Expr, dag: Dag): Set<number> {
  const numbering = new Shapes();
  const wanted = numbering.of(dagOfExpr(part)).filter((shape) => shape >= 0);
  const shapes = numbering.of(dag);
  const isWanted = new Set(wanted);
  // A sum inside a sum has no node of its own, and then all that looks like its pieces is taken.
  const roots = shapes.flatMap((shape, at) => (shape === wanted.at(-1) ? at : []));
  const found = new Set(
    roots.length > 0 ? roots : shapes.flatMap((shape, at) => (isWanted.has(shape) ? at : [])),
  );
  for (const at of found)
    for (const operand of dag.nodes[at].operands)
      if (isWanted.has(shapes[operand])) found.add(operand);
  return found;
}

/** `changed` is a part of the form, whose operations are marked. */
export function frameOf(form: Form, library: Library, changed?: Expr): Frame {
  const dag = dagOf(form);
  const drawing = drawingOf(dag, library, changed && nodesOf(changed, dag));
  return {
    cost: costOf(dag, library),
    drawing: excerptOf(drawing),
    blocks: drawing.length,
    lines: form
      .slice(0, MOST_LINES)
      .map((line) => prettyText(clipped(lineText(line), LONGEST_LINE))),
  };
}

/** Keeps the first moves of one rewrite, and its result. */
export class Film {
  readonly scenes: Scene[] = [];
  private readonly rewrite: RewriteName;
  private readonly library: Library;
  private moves = 0;
  private nodes = 0;

  constructor(rewrite: RewriteName, library: Library) {
    this.rewrite = rewrite;
    this.library = library;
  }

  readonly record = ({ form, before, after, ...step }: RewriteMove): void => {
    if (++this.moves > MOST_SCENES || this.nodes > MOST_NODES) return;
    const frame = frameOf(form(), this.library, after);
    this.nodes += frame.blocks;
    const { rewrite } = this;
    this.scenes.push({ ...step, rewrite, frame, before: briefly(before), after: briefly(after) });
  };

  finish(result: Form): Scene[] {
    const { rewrite, moves, scenes, library } = this;
    const frame = frameOf(result, library);
    return [...scenes, { kind: 'done', rewrite, frame, moves, skipped: moves - scenes.length }];
  }
}

/** A form as a whole source, with the ranges and the widths of the one that it came from. */
export function sourceText(form: Form, { lines, ranges, widths }: PolySource): string {
  const known = new Set(allNames(form));
  const gone = new Map(lines.flatMap(({ name, expr }) => (known.has(name) ? [] : [[name, expr]])));
  const rangeLines = ranges.flatMap(({ of, low, high }) => {
    const subject = substituted(of, gone);
    if (!namesIn(subject).every((name) => known.has(name))) return [];
    return `${exprText(subject)} in [${numberText(low)}, ${numberText(high)}]`;
  });
  const widthLines = [...widths].flatMap(([name, bits]) =>
    known.has(name) ? `${name}: ${bits} bits` : [],
  );
  return `${[formText(form), ...rangeLines, ...widthLines].join('\n')}\n`;
}

/** What the cost of a form leaves out, or takes from elsewhere. */
export function costNotes(form: Form, { library, settings }: PartInput): string[] {
  const lacking = lackingIn(library, dagOf(form)).map((operator) => `“${operator}”`);
  const notes: string[] = [];
  if (lacking.length > 0)
    notes.push(
      `The library has no component for ${listed(lacking)}, so figures of table I stand in.`,
    );
  if (settings.moduloBits) notes.push('Rewrites are exact, and make no use of the modulus.');
  return notes;
}

/** The ways to keep a new source: as a file, or in the editor. */
export function exitsOf(
  text: string,
  adjective: string,
  { design }: PartInput,
): { artifacts: Artifact[]; handoffs: Handoff[] } {
  const file = `${design.sources[0].name.replace(/\.[^.]*$/, '')}-${adjective}.poly`;
  return {
    artifacts: [{ id: 'poly', title: `The ${adjective} polynomials`, file, text }],
    handoffs: [{ ...design, label: 'Use as source', sources: [{ name: file, text }] }],
  };
}
