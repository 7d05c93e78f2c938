import { lazy, type ReactNode } from 'react';
import { FUNCTION_NAMES } from '../../engine/poly/functions';
import type { LabView, StageProps, Syntax } from '../view';
import type { PolyData } from './part';
import { folderOf } from './parts';

export { tell } from './story';

const STAGES = Object.fromEntries(
  Object.entries(import.meta.glob<Pick<LabView, 'Stage'>>('./*/view.tsx')).map(([path, load]) => [
    path,
    lazy(async () => ({ default: (await load()).Stage })),
  ]),
);

const SYNTAX: Syntax = {
  id: 'synthscope-poly',
  comments: ['#', '//'],
  wraps: true,
  keywords: ['let', 'in', 'bits', ...FUNCTION_NAMES],
  types: /pi/,
  snippets: {
    'let … =': 'let ${1:t} = ${2:a + b}',
    '… in [ ]': '${1:x} in [${2:-1}, ${3:1}]',
    '…: bits': '${1:x}: ${2:8} bits',
  },
};

export function syntaxOf(): Syntax {
  return SYNTAX;
}

/** Shows nothing until the part that has the stage has run. */
export function Stage({ output, ...props }: StageProps<PolyData>): ReactNode {
  const folder = folderOf(props.stage);
  const OfPart = STAGES[`./${folder}/view.tsx`];
  return output.moves[props.stage] && <OfPart {...props} output={output.data.parts[folder]} />;
}
