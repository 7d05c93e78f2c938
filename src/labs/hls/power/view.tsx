import { type ComponentType, lazy, type ReactNode } from 'react';
import type { StageProps } from '../../view';
import type { HlsData } from '../data';
import { folderOf, isPowerStage } from './stages';
import type { PowerStudy } from './study';

/** What the `View` in a folder's `view.tsx` gets. */
export type ViewProps<Study = PowerStudy> = StageProps<HlsData> & { readonly study: Study };

const VIEWS = Object.fromEntries(
  Object.entries(import.meta.glob<{ View: ComponentType<ViewProps> }>('./*/view.tsx')).map(
    ([path, load]) => [path, lazy(async () => ({ default: (await load()).View }))],
  ),
);

export function PowerView(props: ViewProps): ReactNode {
  if (!isPowerStage(props.stage)) return null;
  const View = VIEWS[`./${folderOf(props.stage)}/view.tsx`];
  return <View {...props} />;
}
