import type { Declined } from '../../data';
import { told } from '../../studies/unrolled';
import type { PowerInput, PowerStudy } from '../study';
import { dataOf, type SubwordData } from './data';
import { OPENING, tell } from './story';
import { obstacleOf } from './synthesis';

export interface SubwordStudy extends PowerStudy, SubwordData {}

export async function study(input: PowerInput): Promise<SubwordStudy | Declined> {
  const built = await input.boundBy('subword');
  if (!built.subword) return { declined: obstacleOf(input) ?? '' };
  const data = dataOf(built.subword, input.settings.refine, built === input.shown);
  const { tellings } = told(OPENING, data.moves, (move) => tell(data, move));
  return { ...data, tellings, total: built.subword.log.total };
}
