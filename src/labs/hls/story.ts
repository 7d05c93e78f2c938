import { counted } from '../../engine/core/words';
import type { Output, Telling } from '../lab';
import { say } from '../sentence';
import type { Declined, HlsData } from './data';
import { whySharedInAll } from './exclusion/story';
import { isPowerStage } from './power/stages';
import { tellBinding } from './story/bind';
import { NO_VALUES, tellRun } from './story/run';
import { tellGraph, tellSchedule } from './story/schedule';
import { tellAnyOrder, tellBits, tellMemory, tellTradeOffs } from './story/studies';
import type { Told } from './studies/unrolled';

function ofStudy<Study extends object>(
  study: Study | Declined | undefined,
  tellStudy: (study: Study) => Telling,
): Telling {
  if (!study) return { sentence: [] };
  return 'declined' in study ? { sentence: [study.declined] } : tellStudy(study);
}

function tellStage(data: HlsData, stage: string, move: number): Telling {
  const { studies, datapath } = data;
  if (stage === 'gates' || stage === 'proof' || isPowerStage(stage))
    return ofStudy<Told>(studies[stage], ({ tellings }) => tellings[move]);
  const bySubword = data.settings.binder === 'subword' && data.logs.units.total === 0;
  if (bySubword && (stage === 'schedule' || stage === 'units'))
    return {
      sentence: [
        'Subword synthesis chose these steps and units. Power › Subword shows how.',
        ...whySharedInAll(data, []),
      ],
    };
  switch (stage) {
    case 'graph':
      return tellGraph(data, move);
    case 'schedule':
      return tellSchedule(data, move);
    case 'units':
    case 'registers':
      return tellBinding(data, stage, move);
    case 'datapath':
      return tellRun(data, move);
    case 'bits':
      return ofStudy(studies.bits, (study) => tellBits(data, study, move));
    case 'any-order':
      return ofStudy(studies['any-order'], (study) => tellAnyOrder(study, move));
    case 'memory':
      return ofStudy(studies.memory, (study) => tellMemory(study, move));
    case 'trade-offs':
      return ofStudy(studies['trade-offs'], (study) => tellTradeOffs(data, study, move));
    default: {
      const { registers, flags } = data.counts;
      const parts = `${counted(datapath.units.length, 'unit')}, ${counted(registers, 'register')}${flags > 0 ? `, ${counted(flags, 'flag')}` : ''}`;
      const sentence = say`The module has ${parts} and a controller of ${counted(datapath.control.length - 1, 'step')}. The testbench checks it against the source.`;
      return { sentence: data.run ? sentence : [NO_VALUES] };
    }
  }
}

export function tell({ data, moves }: Output<HlsData>, stage: string, move: number): Telling {
  const [kept, total] = moves[stage] ?? [0, 0];
  const telling = tellStage(data, stage, move);
  if (move < kept || kept === total) return telling;
  const shown = stage === 'datapath' ? 'this is the last of them' : 'this is the result of all';
  return {
    code: telling.code,
    lines: [],
    sentence: say`Of ${total} moves only the first ${kept} are kept; ${shown}.`,
  };
}
