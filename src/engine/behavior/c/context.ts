import { type Diagnostic, InputError, type Span } from '../../core/diagnostics';
import type { Program, Statement } from '../program';
import { assign, read, type Typed } from './build';
import type { CType } from './c-types';
import type { Token } from './lexer';
import { type Declared, Symbols } from './symbols';
import type { Declarator, NodeOf, TranslationUnit } from './syntax';

const MOST_DEPTH = 600;
const MOST_NODES = 1_000_000;

export type CallResolver = (context: Context, call: NodeOf<'call'>) => Typed | Statement[];

/** What the resolver carries along while it turns syntax into a `Program`. */
export class Context {
  readonly symbols = new Symbols();
  readonly state: Program['state'][number][] = [];
  /** Each `static` has one set of slots, however often its function is inlined. */
  readonly statics = new Map<Declarator, Declared>();
  /** In bare statements, the top-level variables that have no value until one is written. */
  readonly undetermined: Declared[] = [];
  readonly labels = new Map<string, Token>();
  readonly openCalls: string[] = [];
  readonly unit: TranslationUnit;
  readonly warnings: Diagnostic[];
  /** Passed in, because a call leads from expressions back to statements. */
  readonly resolveCall: CallResolver;
  private depth = 0;
  private nodes = 0;
  private foldingDepth = 0;

  constructor(unit: TranslationUnit, warnings: Diagnostic[], resolveCall: CallResolver) {
    this.unit = unit;
    this.warnings = warnings;
    this.resolveCall = resolveCall;
  }

  get word(): CType {
    return this.unit.word;
  }

  get bare(): boolean {
    return this.unit.functions.length === 0;
  }

  /** In plain bare statements each operator written is an operation, even between constants. */
  get keepsOperators(): boolean {
    return this.bare && this.foldingDepth === 0;
  }

  folding<T>(work: () => T): T {
    this.foldingDepth++;
    const result = work();
    this.foldingDepth--;
    return result;
  }

  /** Bounds the depth and the size of the tree, and with them every later walk over it. */
  descend<T>(span: Span, work: () => T): T {
    if (++this.depth > MOST_DEPTH) {
      throw new InputError(
        `More than ${MOST_DEPTH} operators or statements are chained here. Name some partial results.`,
        span,
      );
    }
    if (++this.nodes > MOST_NODES) {
      throw new InputError('With its calls inlined the design is too large. Split it.', span);
    }
    const result = work();
    this.depth--;
    return result;
  }

  /** Copies a value to a temporary, where later effects cannot change it. */
  settled(typed: Typed, span: Span): Typed {
    const { effects, value, type } = typed;
    if (value.kind === 'constant') return typed;
    const place = this.symbols.temporary('temp', type);
    return {
      effects: [...effects, assign(place, value, span)],
      value: read(place, type, span),
      type,
    };
  }

  /** Orders the effects of several operands from left to right. */
  inOrder(operands: readonly Typed[], span: Span): [effects: Statement[], operands: Typed[]] {
    const last = operands.findLastIndex(({ effects }) => effects.length > 0);
    const safe = operands.map((typed, at) => (at < last ? this.settled(typed, span) : typed));
    return [safe.flatMap(({ effects }) => effects), safe];
  }
}
