import { type ReactNode, useState } from 'react';
import { byStart, type Pool, trackName } from '../../../engine/bind/pool';
import { counted } from '../../../engine/core/words';
import { colorClass } from '../../../pictures/palette';
import { Message, Pane, Tabs, usePane } from '../../../pictures/Pane';
import { RingGraph } from '../../../pictures/RingGraph';
import { useSelection } from '../../../pictures/selection';
import { areRivals, type BindState } from '../bind-state';
import type { HlsData } from '../data';
import { noun } from '../story/mentions';
import { colorOf, itemSubject, trackSubject } from '../subjects';

type Kind = 'conflict' | 'compatibility';

const KINDS = [
  ['conflict', 'Conflicts'],
  ['compatibility', 'Compatibility'],
] as const;

function describeClass({ graphClasses, binding }: HlsData, pool: number): string | undefined {
  const found = graphClasses[pool];
  const names = (items: readonly number[], joint: string): string =>
    items.map((item) => binding.pools[pool].items[item].name).join(joint);
  if (found?.kind === 'neither')
    return `Neither an interval graph nor chordal: the red cycle ${names(found.cycle, '–')} has no chord.`;
  if (found?.kind === 'chordal')
    return `Chordal, but no interval graph: ${names(found.asteroid, ', ')} cannot be put in a line.`;
  return found && 'An interval graph, and so chordal.';
}

interface GraphProps {
  readonly data: HlsData;
  readonly state: BindState;
  readonly pool: number;
  readonly kind: Kind;
  readonly center?: number;
}

function Graph({ data, state, pool, kind, center }: GraphProps): ReactNode {
  const { binding, graphClasses } = data;
  const { items } = binding.pools[pool];
  const { width, height } = usePane();
  const tracks = state.tracks[pool];
  const found = graphClasses[pool];
  const cycle = found?.kind === 'neither' && kind === 'conflict' ? found.cycle : [];
  const room = Math.max(8, Math.floor((Math.min(width, height) - 30) / 10.5));
  const order = byStart(binding.pools[pool]);
  const pivot = center ?? order[0];
  // Too many to read: keep the focus, the chordless cycle, and then the nearest in time.
  const distance = (item: number): number =>
    item === pivot
      ? -2
      : cycle.includes(item)
        ? -1
        : Math.abs(items[item].busy[0][0] - items[pivot].busy[0][0]) +
          (areRivals(data, pool, item, pivot) ? 0 : 1e6);
  const isSmall =
    items.length <= room ||
    (items.length <= 1.5 * room &&
      kind === 'conflict' &&
      items.every(({ busy }) => busy[0][0] === busy[0][1]));
  const kept = new Set(
    isSmall
      ? order
      : order
          .map((item) => [item, distance(item)])
          .toSorted((a, b) => a[1] - b[1])
          .slice(0, room)
          .map(([item]) => item),
  );
  const shown = order.filter((item) => kept.has(item));
  const current = state.focus?.pool === pool ? state.focus.item : undefined;
  const stress = (a: number, b: number): string | undefined => {
    const [first, second] = [shown[a], shown[b]];
    if (kind === 'compatibility')
      return tracks[first] >= 0 && tracks[first] === tracks[second]
        ? `tinted ${colorClass(colorOf(binding, pool, tracks[first]))}`
        : undefined;
    const apart = Math.abs(cycle.indexOf(first) - cycle.indexOf(second));
    if (
      cycle.includes(first) &&
      cycle.includes(second) &&
      (apart === 1 || apart === cycle.length - 1)
    )
      return 'alarm';
    return (first === current && tracks[second] >= 0) || (second === current && tracks[first] >= 0)
      ? 'strong'
      : undefined;
  };
  const first = colorOf(binding, pool, 0);
  const vertices = shown.map((item) => {
    const name = trackName(binding.pools[pool], tracks[item]);
    const track =
      tracks[item] < 0
        ? undefined
        : { name, subject: trackSubject(name), color: first + tracks[item] };
    return { label: items[item].name, subject: itemSubject(binding, pool, item), track };
  });
  return (
    <RingGraph
      {...{ vertices, stress }}
      current={current === undefined ? undefined : shown.indexOf(current)}
      joined={(a, b) =>
        a !== b && areRivals(data, pool, shown[a], shown[b]) === (kind === 'conflict')
      }
      note={
        shown.length < items.length
          ? `${shown.length} of ${counted(items.length, 'vertex', 'vertices')}`
          : undefined
      }
    />
  );
}

/** The conflict or compatibility graph of one pool. It follows the moves until the user picks a pool. */
export function ConflictPane({
  data,
  state,
  holds,
  grow,
  tools,
}: {
  data: HlsData;
  state: BindState;
  holds: Pool['holds'];
  grow?: number;
  tools?: ReactNode;
}): ReactNode {
  const { binding, settings } = data;
  const [pickedKind, setKind] = useState<Kind>();
  const [picked, setPicked] = useState<{ pool: number; during: BindState['current'] }>();
  const chosen = useSelection((selection) => selection.chosen);
  const pools = binding.pools.flatMap((pool, at) =>
    pool.holds === holds && pool.items.length > 0 ? at : [],
  );
  const [selected] = pools.flatMap((pool) => {
    const item = chosen
      ? binding.pools[pool].items.findIndex((_, at) => itemSubject(binding, pool, at) === chosen)
      : -1;
    return item < 0 ? [] : { pool, item };
  });
  const wishes = [
    picked?.during === state.current ? picked?.pool : undefined,
    selected?.pool,
    state.pool,
  ];
  const pool = wishes.find((each) => each !== undefined && pools.includes(each)) ?? pools.at(0);
  const kind =
    pickedKind ??
    ((holds === 'operations' ? settings.binder : settings.registers) === 'clique'
      ? 'compatibility'
      : 'conflict');
  const focus = [selected, state.focus].find((each) => each?.pool === pool);
  const picker = pools.length > 1 && (
    <select
      aria-label="Class"
      value={pool}
      onChange={({ target }) => setPicked({ pool: Number(target.value), during: state.current })}
    >
      {pools.map((each) => (
        <option key={each} value={each}>
          {holds === 'operations' ? binding.pools[each].name : `${noun(binding.pools[each].name)}s`}
        </option>
      ))}
    </select>
  );
  const caption =
    pool === undefined
      ? undefined
      : kind === 'conflict'
        ? describeClass(data, pool)
        : 'An edge joins two that can share. Each clique is one color.';
  return (
    <Pane
      title={kind === 'conflict' ? 'Conflict graph' : 'Compatibility graph'}
      heading={<Tabs labels={KINDS} value={kind} onChange={setKind} />}
      tools={
        <>
          {tools}
          {picker}
        </>
      }
      {...{ caption, grow }}
    >
      {pool === undefined ? (
        <Message>There is nothing to bind.</Message>
      ) : (
        <Graph {...{ data, state, pool, kind }} center={focus?.item} />
      )}
    </Pane>
  );
}
