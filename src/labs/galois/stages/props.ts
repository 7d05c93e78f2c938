import type { StageProps } from '../../view';
import type { GaloisData } from '../data';

export type Props = StageProps<GaloisData>;
