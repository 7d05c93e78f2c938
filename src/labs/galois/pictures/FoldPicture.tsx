import { type ReactNode, useMemo } from 'react';
import { indices } from '../../../engine/core/arrays';
import { termsIn } from '../../../engine/galois/methods/terms';
import type { TermsPlan } from '../../../engine/galois/methods/transpositional';
import { classes, colorClass } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import { Viewport } from '../../../pictures/Viewport';
import { subjectOf } from '../naming';
import { powerText } from '../words';
import { termsNow } from './ProductGrid';
import { outputCell, outputName, type Scene } from './scene';
import { Box, type Cell, widthFor } from './Sheet';

/** With more links than this, only those of the step are drawn. */
const MOST_LINKS = 1200;
const BOX_HEIGHT = 22;
const SCALE = 0.9;
/** The picture shrinks as far as this, if all its boxes then fit. */
const LEAST_SCALE = 0.6;

interface Link {
  readonly from: number;
  readonly to: number;
  readonly style?: string;
  readonly isCurrent: boolean;
}

interface Band {
  readonly upper: readonly Cell[];
  readonly lower: readonly Cell[];
  readonly links: readonly Link[];
}

/** Two rows of boxes, with wires between. Where boxes do not fit, only the step's own are drawn. */
function Wires({
  upper,
  lower,
  links,
  left,
  width,
  height,
}: Band & { left: number; width: number; height: number }): ReactNode {
  const boxWidth = widthFor(...[upper, lower].map((row) => row[row.length - 1].text ?? ''));
  const count = Math.max(upper.length, lower.length);
  const pitch = Math.min(2.2 * boxWidth, (width - boxWidth) / (count - 1));
  const x = (at: number): number => left + width / 2 + (at - (count - 1) / 2) * pitch;
  const current = links.filter(({ isCurrent }) => isCurrent);
  const [top, bottom] = [6 + BOX_HEIGHT, height - 6 - BOX_HEIGHT];
  const boxes = (row: readonly Cell[], end: 'from' | 'to', y: number): ReactNode => {
    const wanted =
      pitch >= boxWidth + 1 || current.length === 0
        ? indices(row.length)
        : current.map((link) => link[end]);
    const shown: number[] = [];
    for (const at of wanted.toSorted((a, b) => a - b))
      if (x(at) - x(shown.at(-1) ?? -Infinity) >= boxWidth + 1) shown.push(at);
    return shown.map((at) => (
      <Box key={at} cell={row[at]} x={x(at)} y={y} width={boxWidth} height={BOX_HEIGHT} />
    ));
  };
  const others = links.length > MOST_LINKS ? [] : links.filter(({ isCurrent }) => !isCurrent);
  return (
    <g>
      {[...others, ...current].map(({ from, to, style, isCurrent }, at) => (
        <path
          key={at}
          className={classes('gf-link', style, isCurrent && 'current')}
          d={`M${x(from)},${top}L${x(to)},${bottom}`}
        />
      ))}
      {boxes(upper, 'from', top - BOX_HEIGHT / 2)}
      {boxes(lower, 'to', bottom + BOX_HEIGHT / 2)}
    </g>
  );
}

function shuffleOf({ done, now }: Scene, positions: readonly number[]): Band {
  const isCurrent = now('shuffle') !== undefined;
  return {
    upper: positions.map((_, at) => ({ text: `a${at}`, style: 'plain' })),
    lower: positions.map((_, at) => ({ text: powerText(at + 1), style: 'plain' })),
    links: done('shuffle') > 0 ? positions.map((to, from) => ({ from, to, isCurrent })) : [],
  };
}

/** Where each W, or each overflow T, lands among the bits of the product. */
export function FoldPicture({ scene, plan }: { scene: Scene; plan: TermsPlan }): ReactNode {
  const { data, done, now } = scene;
  const { degree, netlist, taps } = data;
  const pane = usePane();
  const first = taps.length === degree ? 0 : degree;
  const terms = plan.terms.slice(first);
  const landings = useMemo(() => {
    const indexOf = new Map(plan.terms.map(({ name }, at) => [name, at]));
    return plan.sums.flatMap((parts, to) =>
      parts
        .flatMap((name) => termsIn(plan, name))
        .map((name) => ({ index: indexOf.get(name) ?? 0, to })),
    );
  }, [plan]);
  const current = new Set(termsNow(scene, plan));
  const [leading] = current;
  const read = now('output');
  const fold: Band = {
    upper: terms.map(({ name }, at) => ({
      text: name,
      subject: subjectOf(netlist, plan.nets[name]),
      style:
        first + at < done('term')
          ? classes(colorClass(first + at), current.has(name) && 'current')
          : 'waiting',
    })),
    lower: indices(degree).map((bit) => ({
      ...outputCell(scene, bit),
      text: outputName(data, bit),
    })),
    links: landings
      .filter(({ index }) => index >= first && index < done('term'))
      .map(({ index, to }) => ({
        from: index - first,
        to,
        style: colorClass(index),
        isCurrent: read === undefined ? plan.terms[index].name === leading : to === read,
      })),
  };
  const bands = plan.positions ? [shuffleOf(scene, plan.positions), fold] : [fold];
  const needed = bands.length * (20 + (degree + 1) * (widthFor(`W${degree}`) + 2));
  const scale = pane.width / needed < LEAST_SCALE ? SCALE : Math.min(SCALE, pane.width / needed);
  const [width, height] = [pane.width / scale, pane.height / scale];
  const share = width / bands.length;
  return (
    <Viewport
      tables={() =>
        bands.map(({ upper, lower, links }) => ({
          head: ['From', 'Wired to'],
          rows: upper.map(({ text }, at) => [
            text,
            links.flatMap(({ from, to }) => (from === at && lower[to].text) || []).join(', '),
          ]),
        }))
      }
      {...{ width, height }}
    >
      {bands.map((band, at) => (
        <Wires key={at} {...band} left={at * share + 10} width={share - 20} height={height} />
      ))}
    </Viewport>
  );
}
