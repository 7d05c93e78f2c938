import { greatest, groupBy, leastBy, sum } from '../../../engine/core/arrays';
import { type Datapath, type Feed, sourceKey, strandsOf } from '../../../engine/rtl/datapath';
import { type Point, type Size, textWidth } from '../../../pictures/geometry';

/** The distance between the inputs of a multiplexer. Outputs lie halfway, so no two wires meet head on. */
const PITCH = 14;
const TRACK = 8;
export const MUX_HEIGHT = 16;
export const BOX_HEIGHT = 38;
const MUX_BAND = 20 + MUX_HEIGHT + 10;

/** One input of a unit, a register, an output or the controller, with the sources that it has. */
export interface Inlet {
  readonly key: string;
  readonly x: number;
  /** Where its wires end, and the top of the box that it feeds. */
  readonly y: number;
  readonly boxY: number;
  readonly isMux: boolean;
  readonly pins: readonly { readonly source: string; readonly x: number }[];
}

export interface Part extends Point {
  readonly kind: 'input' | 'register' | 'unit' | 'output' | 'controller';
  readonly index: number;
  readonly width: number;
}

export interface Schematic extends Size {
  /** Each `x` is a center, and each `y` a top. */
  readonly parts: readonly Part[];
  readonly inlets: readonly Inlet[];
  /** The way from each source to each inlet. */
  readonly wires: readonly {
    readonly source: string;
    readonly inlet: string;
    readonly points: readonly Point[];
  }[];
  readonly junctions: readonly Point[];
  /** The heights of the two rows of multiplexers, where the controller's lines run. */
  readonly selectLines: readonly number[];
}

/** Says which sources of an inlet to draw. */
export type Filter = (inlet: string, source: string) => boolean;

interface Block {
  readonly kind: Part['kind'];
  readonly index: number;
  readonly label: string;
  readonly inlets: readonly { readonly key: string; readonly sources: readonly string[] }[];
}

interface Pin {
  readonly source: string;
  /** Absent for the end at the source. */
  readonly inlet?: string;
  readonly channel: number;
  readonly x: number;
  readonly row: 0 | 1;
  /** From under a box, and not down to it. */
  readonly below: boolean;
}

function blocksOf(
  { inputs, registers, units, outputs, control }: Datapath,
  keeps: Filter,
): [Block[], Block[]] {
  const inlet = (key: string, feeds: readonly Feed[]): Block['inlets'][number] => {
    const sources = [
      ...new Set(feeds.flatMap(strandsOf).map(({ source }) => sourceKey(source))),
    ].filter((source) => keeps(key, source));
    return {
      key,
      sources: sources.toSorted((a, b) => Number(b === 'constant') - Number(a === 'constant')),
    };
  };
  const tested = control.flatMap(({ runs, loads, branch }) => [
    ...[...runs, ...loads].flatMap(({ conditions }) => conditions),
    ...(branch ? [branch] : []),
  ]);
  const lower: Block[] = [
    {
      kind: 'controller',
      index: 0,
      label: 'controller',
      inlets: [
        inlet(
          'controller',
          tested.map(({ feed }) => feed),
        ),
      ],
    },
    ...units.map(({ name, ports }, index): Block => ({
      kind: 'unit',
      index,
      label: name,
      inlets: ports.map((feeds, port) => inlet(`unit${index}.${port}`, feeds)),
    })),
    ...outputs.map(({ name, feed }, index): Block => ({
      kind: 'output',
      index,
      label: name,
      inlets: [inlet(`output${index}`, [feed])],
    })),
  ];
  const upper: Block[] = [
    ...inputs.map(({ name }, index): Block => ({ kind: 'input', index, label: name, inlets: [] })),
    ...registers.map(({ name, feeds }, index): Block => ({
      kind: 'register',
      index,
      label: name,
      inlets: [inlet(`register${index}`, feeds)],
    })),
  ];
  const used = new Set(
    [...upper, ...lower].flatMap(({ inlets }) => inlets.flatMap(({ sources }) => sources)),
  );
  const isWired = ({ kind, index, inlets }: Block): boolean =>
    kind === 'controller' ||
    used.has(`${kind}${index}`) ||
    inlets.some(({ sources }) => sources.length > 0);
  return [upper.filter(isWired), lower.filter(isWired)];
}

const onGrid = (length: number): number => Math.ceil(length / PITCH) * PITCH;

/** Sets blocks side by side. Constants need room for their label, on the left of their inlet. */
function placeRow(blocks: readonly Block[]): {
  width: number;
  placed: { block: Block; x: number; width: number; pins: number[][] }[];
} {
  let left = 0;
  const placed = blocks.map((block) => {
    const slots = block.inlets.map(
      ({ sources }) => Math.max(1, sources.length) + (sources[0] === 'constant' ? 2 : 0) + 1,
    );
    const wired = PITCH * sum(slots);
    const least = { input: 42, output: 42, register: 56, unit: 70, controller: 98 }[block.kind];
    const width = Math.max(wired, least, onGrid(Math.min(84, textWidth(block.label, 12) + 12)));
    let at = left + onGrid((width - wired) / 2);
    const pins = block.inlets.map(({ sources }, inlet) => {
      at += PITCH * slots[inlet];
      return sources.map((_, pin) => at - PITCH * (sources.length - pin));
    });
    const x = left + width / 2;
    left += width + (block.kind === 'unit' || block.kind === 'controller' ? PITCH : 0);
    return { block, x, width: width - 6, pins };
  });
  return { width: left, placed };
}

/** Channel routing by the left-edge algorithm: the track of each source that has a span. */
function trackSpans(spans: ReadonlyMap<string, readonly number[]>): Map<string, number> {
  const ends: number[] = [];
  const ordered = [...spans]
    .map(([source, xs]) => ({ source, from: Math.min(...xs), to: Math.max(...xs) }))
    .toSorted((a, b) => a.from - b.from);
  return new Map(
    ordered.map(({ source, from, to }) => {
      const free = ends.findIndex((end) => end + PITCH / 2 < from);
      const track = free >= 0 ? free : ends.length;
      ends[track] = to;
      return [source, track];
    }),
  );
}

/**
 * The textbook arrangement: inputs and registers above, units and outputs below, and three wiring
 * channels (over, between and under the rows). A source that is needed in two channels climbs
 * between them at the side: units on the right, the others on the left.
 */
export function layOutSchematic(datapath: Datapath, keeps: Filter = () => true): Schematic {
  const rows = blocksOf(datapath, keeps).map(placeRow);
  const inner = greatest(rows.map(({ width }) => width));
  const shifts = rows.map(({ width }, row) =>
    row === 0 ? onGrid((inner - width) / 2 - PITCH / 2) : 0,
  );
  const pins = rows.flatMap(({ placed }, index) =>
    placed.flatMap(({ block, x, pins: xs }): Pin[] => {
      const row = index === 0 ? 0 : 1;
      const outlet = {
        source: `${block.kind}${block.index}`,
        channel: row + 1,
        row,
        below: true,
        x: shifts[row] + Math.floor(x / PITCH) * PITCH + (row === 0 ? PITCH / 2 : PITCH / 4),
      } as const;
      const inlets = block.inlets.flatMap(({ key, sources }, at) =>
        sources.map((source, pin): Pin => {
          const below = block.kind === 'controller' && source.startsWith('unit');
          return {
            source,
            inlet: key,
            channel: row + Number(below),
            row,
            below,
            x: shifts[row] + xs[at][pin],
          };
        }),
      );
      return [outlet, ...inlets];
    }),
  );
  const nets = [...groupBy(pins, ({ source }) => source)].filter(
    ([source, members]) => source !== 'constant' && members.length > 1,
  );
  const climbers = nets
    .filter(([, members]) => new Set(members.map(({ channel }) => channel)).size > 1)
    .map(([source]) => source);
  const [onRight, onLeft] = [true, false].map((isUnit) =>
    climbers.filter((source) => source.startsWith('unit') === isUnit),
  );
  const risers = new Map([
    ...onLeft.map((source, at) => [source, -TRACK * (at + 1)] as const),
    ...onRight.toReversed().map((source, at) => [source, inner + TRACK * (at + 1)] as const),
  ]);
  const tracks = [0, 1, 2].map((channel) => {
    const spans = nets.flatMap(([source, members]): [string, number[]][] => {
      const xs = members.filter((pin) => pin.channel === channel).map(({ x }) => x);
      const riser = risers.get(source);
      return xs.length > 0 ? [[source, riser === undefined ? xs : [...xs, riser]]] : [];
    });
    return trackSpans(new Map(spans));
  });
  const depths = tracks.map(
    (channel) => TRACK * greatest([...channel.values()].map((track) => track + 1)),
  );
  const upperY = 10 + depths[0] + MUX_BAND;
  const lowerY = upperY + BOX_HEIGHT + 14 + depths[1] + MUX_BAND;
  const rowY = [upperY, lowerY];
  const channelY = [10, upperY + BOX_HEIGHT + 14, lowerY + BOX_HEIGHT + 28];
  const left = 26 + TRACK * onLeft.length;
  const trackY = (source: string, channel: number): number => {
    const offset = TRACK * (tracks[channel].get(source) ?? 0);
    // Under the units the first track is the lowest, so that their wires nest without crossing.
    return channelY[channel] + (channel === 2 ? depths[2] - TRACK - offset : offset);
  };

  const inlets = rows.flatMap(({ placed }, row) =>
    placed.flatMap(({ block, pins: xs }) =>
      block.inlets.flatMap(({ key, sources }, at): Inlet[] => {
        const isMux = sources.length > 1 && block.kind !== 'controller';
        const own = sources.map((source, pin) => ({ source, x: left + shifts[row] + xs[at][pin] }));
        const y = rowY[row] - (isMux ? MUX_HEIGHT + 10 : 0);
        return own.length > 0
          ? [
              {
                key,
                isMux,
                pins: own,
                y,
                boxY: rowY[row],
                x: (own[0].x + own[own.length - 1].x) / 2,
              },
            ]
          : [];
      }),
    ),
  );
  const inletY = new Map(inlets.map(({ key, y }) => [key, y]));
  const junctions: Point[] = [];
  const wires = nets.flatMap(([source, members]) => {
    const origin = leastBy(members, ({ inlet }) => Number(!!inlet)) ?? members[0];
    const riser = risers.get(source) ?? 0;
    const ends = (pin: Pin): Point[] => {
      const y = pin.below ? rowY[pin.row] + BOX_HEIGHT : (inletY.get(pin.inlet ?? '') ?? 0);
      return [y, trackY(source, pin.channel)].map((each) => ({ x: left + pin.x, y: each }));
    };
    for (const pin of members) {
      const xs = [
        ...members.filter(({ channel }) => channel === pin.channel).map(({ x }) => x),
        ...(risers.has(source) ? [riser] : []),
      ];
      if (pin.x > Math.min(...xs) && pin.x < Math.max(...xs)) junctions.push(ends(pin)[1]);
    }
    return members.flatMap((pin) => {
      const climb =
        pin.channel === origin.channel
          ? []
          : [origin, pin].map(({ channel }) => ({ x: left + riser, y: trackY(source, channel) }));
      return pin.inlet
        ? {
            source,
            inlet: pin.inlet,
            points: [...ends(origin), ...climb, ...ends(pin).toReversed()],
          }
        : [];
    });
  });
  return {
    inlets,
    wires,
    junctions,
    parts: rows.flatMap(({ placed }, row) =>
      placed.map(({ block: { kind, index }, x, width }) => ({
        kind,
        index,
        width,
        x: left + shifts[row] + x,
        y: rowY[row],
      })),
    ),
    selectLines: rowY.map((y) => y - 10 - MUX_HEIGHT / 2),
    width: left + inner + TRACK * onRight.length + 14,
    height: channelY[2] + depths[2] + 6,
  };
}
