import { InputError, type Span } from '../../core/diagnostics';
import type { Place, Slot } from '../program';
import type { CType } from './c-types';
import type { Token } from './lexer';

const MOST_SLOTS = 200_000;

/** How the text uses a variable. A parameter that refers to it shares the record. */
export interface Usage {
  first?: 'read' | 'write';
  last?: 'read' | 'write';
  written?: boolean;
}

export interface Declared {
  readonly name: string;
  readonly type: CType;
  readonly place: Place;
  /** Empty for a scalar. */
  readonly sizes: readonly number[];
  readonly isConst: boolean;
  readonly isPointer: boolean;
  /** Of a `const` scalar that the compiler can work out. */
  readonly constant?: bigint;
  readonly usage: Usage;
}

/** A place where the source names a variable, for the editor's hover. */
export interface Mention {
  readonly span: Span;
  readonly variable: Declared;
}

export function lengthOf({ sizes }: Pick<Declared, 'sizes'>): number {
  return sizes.reduce((length, size) => length * size, 1);
}

/** The names in scope, and the slots behind them. */
export class Symbols {
  readonly slots: Slot[] = [];
  readonly mentions = new Map<number, Mention>();
  private readonly globals = new Map<string, Declared>();
  private scopes = [this.globals];

  /** Opens a block, or with `isolated` a function, which sees only the globals. */
  scoped<T>(work: () => T, isolated = false): T {
    const outer = this.scopes;
    this.scopes = [...(isolated ? [this.globals] : outer), new Map<string, Declared>()];
    const result = work();
    this.scopes = outer;
    return result;
  }

  get atFileScope(): boolean {
    return this.scopes.length === 1;
  }

  find(name: string): Declared | undefined {
    return this.scopes.findLast((scope) => scope.has(name))?.get(name);
  }

  mention({ from, to }: Span, variable: Declared): void {
    this.mentions.set(from, { span: { from, to }, variable });
  }

  bind(name: Token, variable: Declared): void {
    const scope = this.scopes[this.scopes.length - 1];
    if (scope.has(name.text)) {
      throw new InputError(`${name.text} is already in use here. Choose another name.`, name);
    }
    scope.set(name.text, variable);
    this.mention(name, variable);
  }

  bindGlobal(variable: Declared): void {
    this.globals.set(variable.name, variable);
  }

  allocate(name: string, type: CType, sizes: readonly number[], span: Span): Declared {
    const place = { slot: this.slots.length };
    let names = [name];
    for (const size of sizes) {
      names = names.flatMap((row) => Array.from({ length: size }, (_, at) => `${row}[${at}]`));
    }
    for (const element of names) this.slots.push({ name: element, type });
    if (this.slots.length > MOST_SLOTS) {
      throw new InputError('The design has more than 200,000 variables. Split it.', span);
    }
    return { name, type, place, sizes, isConst: false, isPointer: false, usage: {} };
  }

  temporary(name: string, type: CType): Place {
    return { slot: this.slots.push({ name, type, hidden: true }) - 1 };
  }
}
