import type { ReactNode } from 'react';
import { indices } from '../../../engine/core/arrays';
import { clipped } from '../../../engine/core/words';
import { type Ring, type Term, valueAt } from '../../../engine/poly/ring/terms';
import { Message, Pane } from '../../../pictures/Pane';
import { Plot } from '../../../pictures/Plot';
import { modulusText, pointText } from './words';

const MOST_POINTS = 12;
const MOST_TERMS = 2000;
/** Wider values would make the axis's numbers too long. */
const MOST_PLAIN_BITS = 20;

interface Props {
  readonly ring: Ring;
  /** The first is drawn as rings, and the second as dots. */
  readonly pair: readonly (readonly [label: string, terms: readonly Term[]])[];
  /** The input that varies. */
  readonly along: number;
  /** The others' values, and the place to mark. */
  readonly point: readonly bigint[];
  readonly isMarked?: boolean;
}

/** Two polynomials as functions of one input. Where they agree, a dot lies in a ring. */
export function ValuesPlot({ ring, pair, along, point, isMarked }: Props): ReactNode {
  const { bits, inputs } = ring;
  const input = inputs.at(along);
  if (!input || pair.some(([, terms]) => terms.length > MOST_TERMS)) {
    const reason = input ? 'There are too many terms to plot.' : 'There is no input.';
    return (
      <Pane title="Values">
        <Message>{reason}</Message>
      </Pane>
    );
  }
  const marked = Number(point[along]);
  const first = isMarked ? Math.max(0, marked - MOST_POINTS + 1) : 0;
  const xs = indices(Math.min(MOST_POINTS, 2 ** input.bits)).map((at) => first + at);
  const unit = bits > MOST_PLAIN_BITS ? 2 ** bits / 100 : 1;
  const [rings, dots] = pair.map(([, terms]) =>
    xs.map((x) => ({ x, y: Number(valueAt(terms, point.with(along, BigInt(x)), bits)) / unit })),
  );
  const held = inputs.length > 1 ? `With ${pointText(point, ring, along)}. ` : '';
  return (
    <Pane title="Values" caption={`${held}Where the two agree, a dot lies in a ring.`}>
      <Plot
        xLabel={clipped(input.name, 24)}
        yLabel={`${unit > 1 ? '% of' : 'modulo'} ${modulusText(bits)}`}
        domain={[...rings, ...dots, { x: first, y: 0 }]}
        series={pair.map(([label], at) => ({
          label: `${'○●'[at]} ${label}`,
          points: [rings, dots][at],
          isCustom: true,
          style: `c${at}`,
        }))}
      >
        {({ x, y }) => (
          <>
            {isMarked && (
              <line
                className="edge alarm"
                x1={x(marked)}
                x2={x(marked)}
                y1={y(rings[marked - first].y)}
                y2={y(dots[marked - first].y)}
              />
            )}
            {rings.map((each) => (
              <circle key={each.x} className="shape c0" cx={x(each.x)} cy={y(each.y)} r={7} />
            ))}
            {dots.map((each) => (
              <circle key={each.x} className="tint c1" cx={x(each.x)} cy={y(each.y)} r={3.5} />
            ))}
          </>
        )}
      </Plot>
    </Pane>
  );
}
