/** An estimate of a datapath's area, in gates, from the bits of its parts. */
import { sum } from '../core/arrays';
import { type Datapath, type Feed, isHeld, registerBitsOf, sourceCountOf } from './datapath';

/** Gates for each bit. */
export interface BitPrices {
  /** For each unit of the datapath. */
  readonly units: readonly number[];
  readonly register: number;
  readonly muxInput: number;
}

export interface Area {
  readonly units: number;
  /** With those of pipelines, and those that hold operands. */
  readonly registers: number;
  readonly multiplexers: number;
}

function muxBits(feeds: readonly Feed[], bits: number, more = 0): number {
  const inputs = sourceCountOf(feeds) + more;
  return inputs > 1 ? inputs * bits : 0;
}

export function areaOf(datapath: Datapath, prices: BitPrices): Area {
  const { units, registers } = datapath;
  const ports = units.flatMap(({ ports: own, bits }) =>
    own.map((feeds) => ({ feeds, bits, held: Number(isHeld(datapath, feeds)) })),
  );
  const flipFlops =
    registerBitsOf(datapath) +
    sum(ports.map(({ bits, held }) => bits * held)) +
    sum(units.map(({ bits, cycles, pipelined }) => (pipelined ? bits * (cycles - 1) : 0)));
  const muxes = [
    ...ports.map(({ feeds, bits, held }) => muxBits(feeds, bits, held)),
    ...registers.map(({ feeds, bits }) => muxBits(feeds, bits)),
  ];
  return {
    units: sum(units.map(({ bits }, at) => bits * prices.units[at])),
    registers: prices.register * flipFlops,
    multiplexers: prices.muxInput * sum(muxes),
  };
}
