import type { ReactNode } from 'react';
import { indices } from '../../../engine/core/arrays';
import { rangeText } from '../../../engine/poly/approximate/approximate';
import { type InexactMatch, seriesError } from '../../../engine/poly/mapping/accuracy';
import { Pane } from '../../../pictures/Pane';
import { Plot } from '../../../pictures/Plot';
import { sizeText } from './words';

const POINTS = 120;
/** The share of the range that is drawn beyond each of its ends. */
const BEYOND = 0.07;

/** How far a function is from the series that it stands for, on its range and a little beyond. */
export function ErrorPlot({ match }: { match: InexactMatch }): ReactNode {
  const { fn, degree, low, high, error } = match;
  const errorAt = seriesError(fn, degree);
  const points = indices(POINTS + 1)
    .map((at) => low + (high - low) * ((at / POINTS) * (1 + 2 * BEYOND) - BEYOND))
    .map((x) => ({ x, y: Math.abs(errorAt(x)) }))
    .filter(({ y }) => y <= 4 * error);
  return (
    <Pane title={`Inexact ${fn}: within ${sizeText(error)} on ${rangeText(match)}`}>
      <Plot
        xLabel="argument"
        yLabel={`distance from its series of degree ${degree}`}
        domain={points}
        series={[{ label: '', points, style: 'c1' }]}
        fractional="both"
        fromZero
      >
        {({ x, y }) => (
          <rect
            className="mobility"
            x={x(low)}
            y={y(error)}
            width={x(high) - x(low)}
            height={y(0) - y(error)}
          />
        )}
      </Plot>
    </Pane>
  );
}
