import { looksLikeDot } from '../../engine/formats/sniff';
import type { Syntax } from '../view';

const C: Syntax = {
  id: 'synthscope-c',
  keywords: [
    ...'if else for while do return break continue static const typedef true false'.split(' '),
    ...'void bool char short int long signed unsigned _BitInt'.split(' '),
    ...[8, 16, 32, 64].flatMap((bits) => [`int${bits}_t`, `uint${bits}_t`]),
  ],
  types: /u?int\d+_t/,
  snippets: {
    '#pragma step': '#pragma step ${1:2}',
    '#pragma unit': '#pragma unit ${1:mul1}',
    '#pragma output': '#pragma output ${1:name}',
    '#define': '#define ${1:NAME} ${2:8}',
  },
};

const DOT: Syntax = {
  id: 'synthscope-dot',
  keywords: ['digraph', 'subgraph', 'strict', 'node', 'edge', 'label', 'op', 'opcode'],
  types: /label|op|opcode/,
  snippets: { operation: '${1:name} [label=${2:add}];' },
};

export function syntaxOf(text: string): Syntax {
  return looksLikeDot(text) ? DOT : C;
}
