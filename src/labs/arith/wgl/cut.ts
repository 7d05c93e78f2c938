/** The state of the backward construction after some move. */
import { netsIn, type Polynomial, reduce, scale } from '../../../engine/arith/polynomial';
import type { Circuit, Net } from '../../../engine/circuit/circuit';
import { levelsOf } from '../../../engine/diagrams/wgl/backward';
import { fromTerms } from '../../../engine/diagrams/wgl/from-polynomial';
import { countNodes, Wgl } from '../../../engine/diagrams/wgl/manager';
import type { Diagram } from '../../../pictures/diagram/diagram';
import { netSubject } from '../../../pictures/gates/subjects';
import { drawingOf } from '../../diagram/wgl/drawing';
import type { Backward } from './data';

export interface Cut {
  readonly polynomial: Polynomial;
  /** The nets in the polynomial, and the gates that went before the last move. */
  readonly nets: ReadonlySet<Net>;
  readonly replaced: ReadonlySet<Net>;
  /** The monomials that the last move added to. */
  readonly changed: ReadonlySet<string>;
}

export function cutAfter({ start, moves, bits }: Backward, move: number): Cut {
  const made = moves.slice(0, move);
  const changes = made.flatMap(({ removed, added }) => [...scale(removed, -1n), ...added]);
  const polynomial = reduce([...start, ...changes], bits);
  return {
    polynomial,
    nets: netsIn(polynomial),
    replaced: new Set(made.slice(0, -1).map(({ net }) => net)),
    changed: new Set(made.at(-1)?.added.map(({ variables }) => variables.join())),
  };
}

/** The WGL is canonical, so the one that is built here from the terms is the one that the job had. */
export function diagramOf(
  { nodes }: Circuit,
  polynomial: Polynomial,
  order?: readonly Net[],
): { diagram: Diagram; nodes: number } {
  const nets = netsIn(polynomial);
  const held = order?.filter((net) => nets.has(net)) ?? [...nets].sort((a, b) => b - a);
  const edge = fromTerms(new Wgl(), polynomial, levelsOf(held));
  const names = held.map((net) => nodes[net].name);
  return {
    diagram: drawingOf([{ name: 'F', edge }], names, { subjectOf: (at) => netSubject(names[at]) }),
    nodes: countNodes([edge]),
  };
}
