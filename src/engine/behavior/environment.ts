import {
  constantOperand,
  type Operand,
  operandKey,
  type Update,
  valueOperand,
  type Variable,
} from './graph';
import type { Program } from './program';

/** What each slot of a program holds at the point that lowering has reached. */
export class Environment {
  readonly variables: Variable[] = [];
  private readonly program: Program;
  /** A slot without an entry has not been given a value. */
  private readonly values = new Map<number, Operand>();
  private readonly homes = new Map<number, number>();
  /** The slots whose values belong to the open block and would be lost at its end. */
  private readonly unsaved = new Set<number>();
  private trail?: Map<number, Operand | undefined>;

  constructor(program: Program) {
    this.program = program;
    program.inputs.forEach(({ slot, type }, at) => this.set(slot, valueOperand('input', at, type)));
    for (const { slot, name, type, initial } of program.state) {
      this.homes.set(slot, this.variables.push({ name, type, initial }) - 1);
      this.values.set(slot, this.home(slot));
    }
  }

  has(slot: number): boolean {
    return this.values.has(slot);
  }

  get(slot: number): Operand {
    return this.values.get(slot) ?? constantOperand(0n, this.program.slots[slot].type);
  }

  set(slot: number, operand: Operand | undefined): void {
    if (this.trail && !this.trail.has(slot)) this.trail.set(slot, this.values.get(slot));
    if (operand) this.values.set(slot, operand);
    else this.values.delete(slot);
    this.unsaved.add(slot);
  }

  /** Runs `work`, takes back what it assigned, and returns those values. */
  tentatively(work: () => void): Map<number, Operand> {
    const outer = this.trail;
    const trail = (this.trail = new Map<number, Operand | undefined>());
    work();
    const assigned = new Map([...trail.keys()].map((slot) => [slot, this.get(slot)]));
    this.trail = undefined;
    for (const [slot, before] of trail) this.set(slot, before);
    this.trail = outer;
    return assigned;
  }

  /**
   * The updates that carry the slots into the next block. Constants and held inputs need none,
   * unless they are `forced`: their slot may hold something else on another path.
   */
  save(forced: Iterable<number>): Update[] {
    const fleeting = [...this.unsaved].filter((slot) =>
      ['op', 'merge', 'variable'].includes(this.get(slot).source.kind),
    );
    const updates = this.updatesFor(new Set([...forced, ...fleeting]));
    this.unsaved.clear();
    return updates;
  }

  updatesFor(slots: Iterable<number>): Update[] {
    const updates: Update[] = [];
    for (const slot of slots) {
      const [operand, home] = [this.get(slot), this.home(slot)];
      if (operandKey(operand) === operandKey(home)) continue;
      updates.push({ variable: this.homeIndex(slot), operand });
      this.values.set(slot, home);
    }
    return updates;
  }

  private homeIndex(slot: number): number {
    const { name, type } = this.program.slots[slot];
    const index = this.homes.get(slot) ?? this.variables.push({ name, type }) - 1;
    this.homes.set(slot, index);
    return index;
  }

  private home(slot: number): Operand {
    return valueOperand('variable', this.homeIndex(slot), this.program.slots[slot].type);
  }
}
