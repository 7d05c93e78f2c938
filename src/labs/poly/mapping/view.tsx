import type { ReactNode } from 'react';
import type { StageProps } from '../../view';
import type { MappingData } from './data';
import { FrontStage } from './FrontStage';
import { NetworkStage } from './NetworkStage';
import { SearchStage } from './SearchStage';
import './mapping.css';

export function Stage(props: StageProps<MappingData>): ReactNode {
  if (props.stage === 'front') return <FrontStage {...props} />;
  return props.stage === 'network' ? <NetworkStage {...props} /> : <SearchStage {...props} />;
}
