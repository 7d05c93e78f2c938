/**
 * A row of bits under symbolic execution: a register, a bank of packed ones, or a unit's output.
 * It keeps every write with the path on which it happens, and a read looks back through them.
 */
import { assuming, excludes, type Path } from './path';
import { OutOfWork, type TermId, type Terms } from './terms';

export interface Write {
  readonly path: Path;
  readonly offset: number;
  readonly bits: number;
  readonly term: TermId;
  /** The uses of units that the value comes from. */
  readonly reads: readonly number[];
}

const MOST_OPEN_CONDITIONS = 500;

export class BitStore {
  private readonly writes: Write[] = [];
  private readonly unknown = new Map<string, TermId>();
  private readonly terms: Terms;
  private readonly name: string;
  private readonly areApart: typeof excludes;

  constructor(terms: Terms, name: string, areApart = excludes) {
    this.areApart = areApart;
    this.terms = terms;
    this.name = name;
  }

  write(write: Write): void {
    this.writes.push(write);
  }

  /**
   * A term that equals these bits, without sign, wherever the path holds. Bits that nothing wrote
   * may be anything. `seen` hears of each write that counts, and up to which of its bits.
   */
  read(
    offset: number,
    bits: number,
    path: Path,
    seen: (reads: readonly number[], bits: number) => void,
  ): TermId {
    const { terms, writes } = this;
    if (path.size > MOST_OPEN_CONDITIONS) throw new OutOfWork();
    const [end, type] = [offset + bits, { bits, signed: false }];
    const at = writes.findLastIndex(
      (each) =>
        each.offset < end && offset < each.offset + each.bits && !this.areApart(each.path, path),
    );
    terms.spend(1 + (writes.length - at) / 8);
    if (at < 0) return this.anything(offset, bits);
    const write = writes[at];
    const open = [...write.path.keys()].find((bit) => !path.has(bit));
    if (open !== undefined) {
      const [yes, no] = [true, false].map((truth) =>
        this.read(offset, bits, assuming(path, open, truth), seen),
      );
      return terms.choose(open, yes, no);
    }
    const cut = [write.offset, write.offset + write.bits].find((bit) => bit > offset && bit < end);
    if (cut !== undefined) {
      const low = this.read(offset, cut - offset, path, seen);
      const high = this.read(cut, end - cut, path, seen);
      const raised = terms.operate('shl', type, [high, terms.constant(BigInt(cut - offset))]);
      return terms.operate('or', type, [low, raised]);
    }
    seen(write.reads, end - write.offset);
    if (offset === write.offset) return terms.convert(write.term, type);
    const whole = { bits: write.bits, signed: false };
    const shift = [terms.convert(write.term, whole), terms.constant(BigInt(offset - write.offset))];
    return terms.convert(terms.operate('shr', whole, shift), type);
  }

  private anything(offset: number, bits: number): TermId {
    const key = `${offset} ${bits}`;
    const term =
      this.unknown.get(key) ?? this.terms.variable(`${this.name}_unknown`, { bits, signed: false });
    this.unknown.set(key, term);
    return term;
  }
}
