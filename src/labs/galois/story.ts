import type { Output, Telling } from '../lab';
import type { GaloisData } from './data';
import { tellBuild } from './story/build';
import { tellComparison, tellLuts, tellVerilog } from './story/studies';
import { tellField, tellPath, tellProduct, tellProof } from './story/using';

const STORIES: Record<string, (data: GaloisData, move: number) => Telling> = {
  field: tellField,
  build: tellBuild,
  multiply: tellProduct,
  netlist: tellPath,
  proof: tellProof,
  compare: tellComparison,
  verilog: tellVerilog,
};

export function tell(output: Output<GaloisData>, stage: string, move: number): Telling {
  return stage === 'luts' ? tellLuts(output, move) : STORIES[stage](output.data, move);
}
