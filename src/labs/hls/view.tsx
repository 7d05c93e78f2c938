import { type ComponentType, lazy, type ReactNode } from 'react';
import { Message, Pane, Panes } from '../../pictures/Pane';
import type { StageProps } from '../view';
import type { Declined, HlsData } from './data';
import { isPowerStage } from './power/stages';
import { UnitsStage } from './stages/UnitsStage';

export { tell } from './story';
export { syntaxOf } from './syntax';

// Only the stages that the first picture may need come with the view.
const GraphStage = lazy(async () => ({
  default: (await import('./stages/GraphStage')).GraphStage,
}));
const ScheduleStage = lazy(async () => ({
  default: (await import('./stages/ScheduleStage')).ScheduleStage,
}));
const RegistersStage = lazy(async () => ({
  default: (await import('./stages/RegistersStage')).RegistersStage,
}));
const DatapathStage = lazy(async () => ({
  default: (await import('./stages/DatapathStage')).DatapathStage,
}));
const VerilogStage = lazy(async () => ({
  default: (await import('./stages/DatapathStage')).VerilogStage,
}));
const GatesStage = lazy(async () => ({
  default: (await import('./stages/GatesStage')).GatesStage,
}));
const ProofStage = lazy(async () => ({
  default: (await import('./stages/ProofStage')).ProofStage,
}));
const BitsStage = lazy(async () => ({ default: (await import('./stages/BitsStage')).BitsStage }));
const AnyOrderStage = lazy(async () => ({
  default: (await import('./stages/AnyOrderStage')).AnyOrderStage,
}));
const MemoryStage = lazy(async () => ({
  default: (await import('./stages/MemoryStage')).MemoryStage,
}));
const TradeOffStage = lazy(async () => ({
  default: (await import('./stages/TradeOffStage')).TradeOffStage,
}));
const PowerView = lazy(async () => ({ default: (await import('./power/view')).PowerView }));

type Props = StageProps<HlsData>;

function studied<Study extends object>(
  Shown: ComponentType<Props & { study: Study }>,
  study: Study | Declined | undefined,
  props: Props,
): ReactNode {
  if (study && !('declined' in study)) return <Shown {...props} study={study} />;
  return (
    <Panes
      main={
        <Pane title="Study">
          <Message>{study?.declined ?? 'Not worked out yet.'}</Message>
        </Pane>
      }
    />
  );
}

export function Stage(props: Props): ReactNode {
  const { studies } = props.output.data;
  if (isPowerStage(props.stage)) return studied(PowerView, studies[props.stage], props);
  switch (props.stage) {
    case 'graph':
      return <GraphStage {...props} />;
    case 'schedule':
      return <ScheduleStage {...props} />;
    case 'units':
      return <UnitsStage {...props} />;
    case 'registers':
      return <RegistersStage {...props} />;
    case 'datapath':
      return <DatapathStage {...props} />;
    case 'gates':
      return studied(GatesStage, studies.gates, props);
    case 'proof':
      return studied(ProofStage, studies.proof, props);
    case 'bits':
      return studied(BitsStage, studies.bits, props);
    case 'any-order':
      return studied(AnyOrderStage, studies['any-order'], props);
    case 'memory':
      return studied(MemoryStage, studies.memory, props);
    case 'trade-offs':
      return studied(TradeOffStage, studies['trade-offs'], props);
    default:
      return <VerilogStage {...props} />;
  }
}
