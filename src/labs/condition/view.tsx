import { type ReactNode, useMemo } from 'react';
import type { Attempt } from '../../engine/condition/analyze';
import { sizeOf } from '../../engine/condition/box';
import { clipped, counted } from '../../engine/core/words';
import { Pane, Panes } from '../../pictures/Pane';
import { useSelection } from '../../pictures/selection';
import type { StageProps, Syntax } from '../view';
import { type ConditionData, nodeSubject } from './data';
import { DagPicture } from './pictures/DagPicture';
import { Intervals } from './pictures/Intervals';
import { Plane } from './pictures/Plane';
import { chiefWitness, type Scene, sceneAt } from './pictures/scene';
import { useViewing } from './pictures/section';
import { pointsIn, type Share, SHARE_ROW, Shares } from './pictures/Shares';
import { SliceForm } from './pictures/SliceForm';
import { formText } from './story/form';
import { boxText } from './words';
import './pictures/condition.css';

export { tell } from './story';

const SYNTAX: Syntax = {
  id: 'synthscope-cond',
  comments: ['//', '#'],
  keywords: 'in and or not true false bool char short int long signed unsigned'.split(' '),
  types: /u?int\d+_t/,
  snippets: { range: '${1:x} in [${2:-5}, ${3:5}]' },
};

const PANE_HEAD = 46;
const MOST_SHARE_ROWS = 6;

const METHOD_TITLES: Record<Attempt['method'], string> = {
  form: 'Normal form',
  boxes: 'Boxes',
  lines: 'Lines',
  count: 'Counting out',
  sat: 'SAT solver',
  gates: 'Gates',
  bdd: 'BDD',
};

export function syntaxOf(): Syntax {
  return SYNTAX;
}

function sharesOf({ attempts }: ConditionData, scene: Scene, stage: string, move: number): Share[] {
  if (stage !== 'answer') {
    const title = counted(scene.patches.length, 'box', 'boxes');
    return [{ title, points: pointsIn(scene.patches) }];
  }
  return attempts.map(({ method, points }, at) => ({
    title: METHOD_TITLES[method],
    points,
    isAhead: at >= move,
  }));
}

function captionOf({ dag }: ConditionData, stage: string): string {
  const curve = dag.domain.length === 1 ? 'left side minus right' : 'the true border';
  const more =
    stage === 'partition' ? ' Blank: no root.' : stage === 'answer' ? ' Rings: witnesses.' : '';
  return `Blue ●: true. Orange ○: false. Grey: unknown.${more} Curve: ${curve}.`;
}

/** A node that the user picks, in the DAG or in the source, takes the large plane. */
function useShownScene(data: ConditionData, scene: Scene): Scene {
  const chosen = useSelection((selection) => selection.chosen);
  const node = data.labels.findIndex((_, at) => nodeSubject(at) === chosen);
  if (node < 0 || node === scene.node) return scene;
  return { ...scene, node, patches: scene.patchesOf(node), changed: [], met: [], marks: [] };
}

export function Stage({ output: { data }, stage, move }: StageProps<ConditionData>): ReactNode {
  const { dag, labels } = data;
  const scene = useMemo(() => sceneAt(data, stage, move), [data, stage, move]);
  const shown = useShownScene(data, scene);
  const viewing = useViewing(dag, shown, chiefWitness(data));
  const shares = sharesOf(data, shown, stage, move);
  const labelOf = (node: number): string =>
    stage === 'form' && move > 0 && node <= scene.node ? formText(data, node) : labels[node];
  const isDagFirst = dag.nodes.length > 1 && (stage === 'form' || stage === 'combine');
  const plane = (
    <Pane
      title="Domain"
      heading={
        <h2 title={labels[shown.node]}>{clipped(labelOf(shown.node) || labels[shown.node], 70)}</h2>
      }
      caption={captionOf(data, stage)}
    >
      <Plane {...{ data, viewing }} scene={shown} />
    </Pane>
  );
  const graph = (
    <Pane title="DAG">
      <DagPicture {...{ data, scene, labelOf }} section={viewing.section} />
    </Pane>
  );
  const leaf = dag.nodes[shown.node];
  const intervals = leaf.kind === 'leaf' && (dag.nodes.length === 1 || stage === 'partition') && (
    <Pane title="Intervals" caption={`On ${boxText(data, shown.judged)}. Ticks mark 0.`}>
      <Intervals {...{ dag, leaf }} box={shown.judged} section={viewing.section} />
    </Pane>
  );
  return (
    <Panes
      main={
        <>
          {dag.domain.length > 2 && <SliceForm {...{ data, viewing }} />}
          {isDagFirst ? graph : plane}
        </>
      }
      side={
        <>
          {isDagFirst ? plane : intervals || graph}
          <Pane
            title="Share of the domain"
            fixedHeight={PANE_HEAD + SHARE_ROW * Math.min(MOST_SHARE_ROWS, shares.length)}
          >
            <Shares shares={shares} size={sizeOf(dag.domain)} />
          </Pane>
        </>
      }
    />
  );
}
