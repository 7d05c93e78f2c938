/** The gates of a schematic as tables: what each net computes from which others. */
import {
  type Circuit,
  type CircuitNode,
  isNegated,
  type Literal,
  type Net,
  netOf,
} from '../../engine/circuit/circuit';
import type { Table } from '../tables';
import type { GateSymbol } from './symbols';

function formulaOf(node: CircuitNode, name: (literal: Literal) => string): string {
  if (node.kind === 'input') return 'input';
  const chain = (literals: readonly Literal[], kind: string): string =>
    literals.map(name).join(` ${kind} `) || (kind === 'and' ? '1' : '0');
  const plain =
    node.kind === 'cover'
      ? node.cubes
          .map((cube) =>
            cube.length > 1 && node.cubes.length > 1
              ? `(${chain(cube, 'and')})`
              : chain(cube, 'and'),
          )
          .join(' or ') || '0'
      : chain(node.fanins, node.kind);
  return node.inverted ? `not (${plain})` : plain;
}

export function gateTables(
  { nodes, outputs }: Circuit,
  drawn: readonly { symbol: GateSymbol; look: { value?: 0 | 1; note?: string } }[],
  focus?: Net,
): Table[] {
  const name = (literal: Literal): string =>
    (isNegated(literal) ? 'not ' : '') + nodes[netOf(literal)].name;
  const nets = drawn
    .filter(({ symbol }) => symbol.port === undefined)
    .sort((a, b) => a.symbol.net - b.symbol.net)
    .map(({ symbol: { net, shape }, look }) => [
      nodes[net].name + (net === focus ? ' (marked)' : ''),
      shape === 'stub' ? 'a gate not shown' : formulaOf(nodes[net], name),
      look.value,
      look.note,
    ]);
  const ports = drawn.flatMap(({ symbol: { port }, look: { value } }) => {
    if (port === undefined) return [];
    const { name: own, literal } = outputs[port];
    return [[own, name(literal), value !== undefined && value ^ Number(isNegated(literal))]];
  });
  return [
    { title: 'Nets', head: ['Net', 'Is', 'Value', 'Note'], rows: nets },
    { title: 'Outputs', head: ['Output', 'Is', 'Value'], rows: ports },
  ];
}
