import { type ReactNode, useMemo } from 'react';
import { indices } from '../../../engine/core/arrays';
import { Pane, Panes } from '../../../pictures/Pane';
import { buildingScene } from '../pictures/scene';
import { MOST_GIVEN, SomeGates } from '../pictures/SomeGates';
import { firstNetOf } from '../story/build';
import { MainPanes, SidePane } from './Construction';
import type { Props } from './props';

export function BuildStage({ output: { data }, move }: Props): ReactNode {
  const scene = useMemo(() => buildingScene(data, move), [data, move]);
  const gates = useMemo(() => {
    const end = firstNetOf(data, move + 1);
    const count = Math.min(MOST_GIVEN, end - firstNetOf(data, move));
    return indices(count).map((at) => end - count + at);
  }, [data, move]);
  return (
    <Panes
      main={<MainPanes scene={scene} />}
      side={
        <>
          <SidePane scene={scene} />
          <Pane title="The gates of this move">
            <SomeGates netlist={data.netlist} gates={gates} focus={gates.at(-1)} />
          </Pane>
        </>
      }
    />
  );
}
