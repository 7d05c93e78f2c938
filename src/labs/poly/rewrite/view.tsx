import type { ReactNode } from 'react';
import type { StageProps } from '../../view';
import type { RewriteData } from './data';
import { FunctionStage } from './FunctionStage';
import { RewriteStage } from './RewriteStage';
import './rewrite.css';

export function Stage(props: StageProps<RewriteData>): ReactNode {
  const { rewriting, approximating } = props.output.data;
  if (props.stage === 'rewrite') return rewriting && <RewriteStage {...{ ...props, rewriting }} />;
  return approximating && <FunctionStage {...props} study={approximating} />;
}
