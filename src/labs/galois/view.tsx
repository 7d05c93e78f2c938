import type { ReactNode } from 'react';
import type { Syntax } from '../view';
import { BuildStage } from './stages/BuildStage';
import { FieldStage } from './stages/FieldStage';
import { MultiplyStage } from './stages/MultiplyStage';
import { NetlistStage, ProofStage, VerilogStage } from './stages/NetlistStages';
import type { Props } from './stages/props';
import { CompareStage, LutsStage } from './stages/StudyStages';
import './pictures/galois.css';

export { tell } from './story';

const SYNTAX: Syntax = {
  id: 'galois',
  comments: ['#', '//'],
  keywords: ['degree'],
  types: /GF/,
  snippets: {},
};

export function syntaxOf(): Syntax {
  return SYNTAX;
}

const STAGES: Record<string, (props: Props) => ReactNode> = {
  field: FieldStage,
  build: BuildStage,
  multiply: MultiplyStage,
  netlist: NetlistStage,
  proof: ProofStage,
  compare: CompareStage,
  luts: LutsStage,
  verilog: VerilogStage,
};

export function Stage(props: Props): ReactNode {
  const Shown = STAGES[props.stage];
  return (
    <div className="gf-lab">
      <Shown {...props} />
    </div>
  );
}
