import { type ReactNode, useMemo } from 'react';
import { excerptOf } from '../../../engine/galois/circuit';
import type { Net, Netlist } from '../../../engine/galois/netlist';
import { Gates, type NetLook } from '../../../pictures/gates/Gates';
import { Message } from '../../../pictures/Pane';

/** The schematic is given at most this many gates of a large netlist. */
export const MOST_GIVEN = 3000;

interface Props {
  readonly netlist: Netlist;
  /** It should stay the same object from move to move. */
  readonly gates: readonly Net[];
  readonly focus?: Net;
  readonly noteLength?: number;
  readonly lookOf?: (net: Net) => NetLook | undefined;
}

/** The schematic of some gates of a netlist. It fills a `Pane`. */
export function SomeGates({ netlist, gates, focus, noteLength, lookOf }: Props): ReactNode {
  const { circuit, nets } = useMemo(() => excerptOf(netlist, gates), [netlist, gates]);
  if (gates.length === 0) return <Message>This move takes no gate.</Message>;
  const at = nets.indexOf(focus ?? -1);
  return (
    <Gates
      {...{ circuit, noteLength }}
      focus={at < 0 ? undefined : at}
      lookOf={(net) => lookOf?.(nets[net])}
    />
  );
}
