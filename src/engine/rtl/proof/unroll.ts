/**
 * Runs a datapath on terms, step by step from its wires and control words alone, as `Simulator`
 * runs it on numbers. What the simulator treats as junk is here a variable that may be anything.
 */
import { isOperator } from '../../behavior/operators';
import type { Wiring } from '../../behavior/wiring';
import { groupBy } from '../../core/arrays';
import {
  type Condition,
  type Datapath,
  type Feed,
  IDLE,
  operandFeeds,
  type Run,
} from '../datapath';
import { ProvedExclusions } from './apart';
import { BitStore } from './bit-store';
import { armsOf, assuming, EVERYWHERE, onPath, type Path } from './path';
import type { TermId, Terms } from './terms';

/** After a long row of branches a value may come from any of them. Only the last are named. */
const MOST_ORIGINS = 3;

/** One use of a unit. */
export interface Use {
  readonly run: Run;
  /** Its first step. */
  readonly step: number;
  readonly term: TermId;
  /** The earlier uses whose results it reads. */
  readonly reads: readonly number[];
  /** The low bits of its result that something takes. */
  takenBits: number;
}

export interface Reading {
  readonly term: TermId;
  readonly reads: readonly number[];
}

/** The low bits of a register that carry state from run to run, and what they hold at first. */
export interface Held {
  readonly register: number;
  readonly bits: number;
  readonly term: TermId;
}

export interface Unrolled {
  readonly uses: readonly Use[];
  readonly outputs: readonly Reading[];
  /** What each of the held registers holds in the end. */
  readonly state: readonly Reading[];
}

/** Whether the controller goes through its steps once, in order. */
export function isStraight({ control }: Datapath): boolean {
  return control.every(({ next, branch }, step) => !branch && (next > step || next === IDLE));
}

export function wired(terms: Terms, { keep, signTo, type, from }: Wiring, whole: TermId): TermId {
  const read = { bits: keep + (from ?? 0), signed: false };
  const source = from
    ? terms.operate('shr', read, [terms.convert(whole, read), terms.constant(BigInt(from))])
    : whole;
  if (keep === type.bits) return terms.convert(source, type);
  const extended = terms.convert(source, { bits: keep, signed: true });
  return terms.convert(extended, signTo === type.bits ? type : { bits: signTo, signed: false });
}

class SymbolicSimulator {
  readonly uses: Use[] = [];
  inputs: readonly TermId[];
  private readonly terms: Terms;
  private readonly datapath: Datapath;
  private readonly registers: BitStore[];
  /** By unit and clock cycle. */
  private readonly results = new Map<string, BitStore>();
  /** The runs of the last cycle, with what each saw and for how many cycles. */
  private running = new Map<Run, { seen: string; cycles: number }>();
  private readonly exclusions: ProvedExclusions;
  private clock = 0;

  constructor(terms: Terms, datapath: Datapath, inputs: readonly TermId[]) {
    this.terms = terms;
    this.datapath = datapath;
    this.inputs = inputs;
    this.exclusions = new ProvedExclusions(terms);
    const bank = new BitStore(terms, 'bank');
    this.registers = datapath.registers.map(({ name, offset }) =>
      offset === undefined ? new BitStore(terms, name) : bank,
    );
  }

  store(register: number, bits: number, path: Path, { term, reads }: Reading): void {
    const { offset = 0 } = this.datapath.registers[register];
    this.registers[register].write({ path, offset, bits, term, reads });
  }

  fetch(feed: Feed, path: Path): Reading {
    const { terms } = this;
    let { bits } = feed.wiring.type;
    let { term, reads } = this.fetchStrand(feed, path);
    for (const strand of feed.below?.toReversed() ?? []) {
      const low = this.fetchStrand(strand, path);
      const type = { bits: (bits += strand.wiring.type.bits), signed: false };
      const weight = terms.constant(1n << BigInt(strand.wiring.type.bits));
      term = terms.operate('add', type, [terms.operate('mul', type, [term, weight]), low.term]);
      reads = [...low.reads, ...reads];
    }
    return { term, reads };
  }

  private fetchStrand({ source, wiring }: Feed, path: Path): Reading {
    const { terms, datapath } = this;
    if (source.kind === 'constant') return { term: terms.constant(source.value), reads: [] };
    const { kind, index } = source;
    const reads: number[] = [];
    const seen = (origins: readonly number[], bits: number): void => {
      for (const use of origins) {
        if (!reads.includes(use)) reads.push(use);
        if (kind === 'unit') this.uses[use].takenBits = Math.max(this.uses[use].takenBits, bits);
      }
    };
    const reach = (wiring.from ?? 0) + wiring.keep;
    let raw = this.inputs[index];
    if (kind === 'unit') {
      const bits = Math.min(reach, datapath.units[index].bits);
      raw = this.resultAt(index, this.clock).read(0, bits, path, seen);
    } else if (kind === 'register') {
      const { offset = 0, bits } = datapath.registers[index];
      raw = this.registers[index].read(offset, Math.min(reach, bits), path, seen);
    }
    return {
      term: onPath(terms, wired(terms, wiring, raw), path),
      reads: reads.sort((a, b) => a - b).slice(-MOST_ORIGINS),
    };
  }

  cycle(step: number): void {
    const { control, registers } = this.datapath;
    const runs = this.possible(control[step].runs);
    const before = this.running;
    this.running = new Map();
    for (const rivals of groupBy(runs, ([run]) => run.unit).values()) {
      for (const [run, path] of rivals) {
        const isAlone = rivals.every(
          ([other, its]) => other === run || this.exclusions.prove(path, its),
        );
        if (isAlone) this.operate(run, path, step, before.get(run));
        else this.deliver(run, path, { term: this.junk(run), reads: [] });
      }
    }
    const loads = this.possible(control[step].loads).map(([{ register, select }, path]) => ({
      register,
      path,
      reading: this.fetch(registers[register].feeds[select], path),
    }));
    for (const { register, path, reading } of loads)
      this.store(register, registers[register].bits, path, reading);
    this.clock++;
  }

  /** The actions whose conditions can hold, each with the path on which they do. */
  private possible<Action extends { readonly conditions: readonly Condition[] }>(
    actions: readonly Action[],
  ): [Action, Path][] {
    const { terms } = this;
    return actions.flatMap((action): [Action, Path][] => {
      let path = EVERYWHERE;
      for (const { feed, when } of action.conditions) {
        const bit = onPath(terms, terms.lowBit(this.fetch(feed, path).term), path);
        const known = terms.valueOf(bit);
        if (known === undefined) path = assuming(path, bit, when);
        else if (known !== BigInt(when)) return [];
      }
      return [[action, path]];
    });
  }

  private operate(
    run: Run,
    path: Path,
    step: number,
    last?: { seen: string; cycles: number },
  ): void {
    const { terms } = this;
    const unit = this.datapath.units[run.unit];
    const { bits, cycles, pipelined, functions } = unit;
    const { kind, signed, carries } = functions[run.function];
    const feeds = operandFeeds(unit, run);
    const first = this.fetch(feeds[0], path);
    const [yes, no] =
      kind === 'select'
        ? armsOf(terms, terms.convert(first.term, { bits, signed }), path)
        : [path, path];
    const fetched = [
      first,
      ...feeds.slice(1).map((feed, at) => this.fetch(feed, at === 0 ? yes : no)),
    ];
    const operands = fetched.map(({ term }) => terms.convert(term, { bits, signed }));
    const seen = `${operands.join()} ${[...path].join()}`;
    const held = last?.seen === seen ? last.cycles + 1 : 1;
    this.running.set(run, { seen, cycles: held });
    if (!isOperator(kind) || (!pipelined && held < cycles)) return;
    const type = { bits, signed: false };
    const term =
      carries && operands.length > 2
        ? terms.operate(kind, type, [terms.operate(kind, type, operands.slice(0, 2)), operands[2]])
        : terms.operate(kind, type, operands);
    const start = pipelined ? step : step - cycles + 1;
    const reads = fetched.flatMap((operand) => operand.reads);
    const use = this.uses.push({ run, step: start, term, reads, takenBits: 0 }) - 1;
    this.deliver(run, path, { term, reads: [use] });
  }

  private junk({ unit }: Run): TermId {
    const { name, bits } = this.datapath.units[unit];
    return this.terms.variable(`${name}_unknown`, { bits, signed: false });
  }

  private deliver({ unit }: Run, path: Path, { term, reads }: Reading): void {
    const { bits, cycles, pipelined } = this.datapath.units[unit];
    const due = this.clock + (pipelined ? cycles - 1 : 0);
    this.resultAt(unit, due).write({ path, offset: 0, bits, term, reads });
  }

  private resultAt(unit: number, clock: number): BitStore {
    const key = `${unit} ${clock}`;
    const store =
      this.results.get(key) ??
      new BitStore(this.terms, this.datapath.units[unit].name, this.exclusions.separate);
    this.results.set(key, store);
    return store;
  }
}

/** One run of a datapath that `isStraight`. */
export function unroll(
  terms: Terms,
  datapath: Datapath,
  inputs: readonly TermId[],
  held: readonly Held[],
): Unrolled {
  const simulator = new SymbolicSimulator(terms, datapath, inputs);
  for (const { register, bits, term } of held)
    simulator.store(register, bits, EVERYWHERE, { term, reads: [] });
  let step = IDLE;
  do {
    simulator.cycle(step);
    step = datapath.control[step].next;
  } while (step !== IDLE);
  // The caller need not hold the inputs any longer.
  simulator.inputs = datapath.inputs.map(({ name, type }) => terms.variable(`${name}_later`, type));
  const state = held.map(({ register: index, bits }) => {
    const wiring = { keep: bits, signTo: bits, type: { bits, signed: false } };
    return simulator.fetch({ source: { kind: 'register', index }, wiring }, EVERYWHERE);
  });
  const outputs = datapath.outputs.map(({ feed }) => simulator.fetch(feed, EVERYWHERE));
  return { uses: simulator.uses, outputs, state };
}
