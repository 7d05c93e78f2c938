import type { ReactNode } from 'react';
import { indices, sum } from '../../../engine/core/arrays';
import { clipped } from '../../../engine/core/words';
import type { Fit } from '../../../engine/poly/approximate/fit';
import { prettyText } from '../../../engine/poly/print';
import { Message, Pane, Panes } from '../../../pictures/Pane';
import { Plot } from '../../../pictures/Plot';
import type { StageProps } from '../../view';
import { FIELDS } from '../settings';
import { errorCurve, functionCurve, ladderCurve, polynomialCurve } from './curves';
import { type Approximating, type CallStudy, rungAt } from './data';
import { FormLines } from './FormPane';
import { callText, errorText, polynomialText, SERIES_TITLES } from './words';

type Props = StageProps & { readonly study: Approximating };

function Controls({ study, move, settings, changeSettings, goToMove }: Props): ReactNode {
  const lastMoveOf = (call: number): number =>
    sum(study.calls.slice(0, call + 1).map(({ chosen }) => chosen.coefficients.length));
  const choice = (
    label: string,
    value: unknown,
    options: readonly (readonly [string | number, string | number])[],
    pick: (value: string) => void,
  ): ReactNode => (
    <label>
      {label}
      <select value={String(value)} onChange={({ target }) => pick(target.value)}>
        {options.map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
  const degrees = indices(FIELDS.degree.most + 1).map((degree) => [degree, degree] as const);
  const calls = study.calls.map(({ chosen }, at) => [at, callText(chosen)] as const);
  return (
    <div className="rewrite-controls">
      {choice('Series', settings.series, Object.entries(SERIES_TITLES), (series) =>
        changeSettings({ series }),
      )}
      {choice('Degree', settings.degree, degrees, (degree) =>
        changeSettings({ degree: Number(degree) }),
      )}
      {calls.length > 1 &&
        choice('Function', rungAt(study, move).call, calls, (call) =>
          goToMove(lastMoveOf(Number(call))),
        )}
    </div>
  );
}

function ErrorPlot({ fit, xLabel }: { fit: Fit; xLabel: string }): ReactNode {
  const { points, exponent } = errorCurve(fit);
  const unit =
    exponent === 0
      ? ''
      : `, in units of ${prettyText(`10${exponent < 0 ? '⁻' : ''}^${Math.abs(exponent)}`)}`;
  return (
    <Plot
      {...{ xLabel }}
      yLabel={`polynomial − function${unit}`}
      domain={[...points, { x: fit.low, y: 0 }]}
      fractional="both"
      series={[{ label: '', points, style: 'c1' }]}
    />
  );
}

function LadderPlot({ call: { ladders }, shown }: { call: CallStudy; shown?: Fit }): ReactNode {
  const series = (['taylor', 'chebyshev'] as const).flatMap((name, at) =>
    ladders[name].length > 0
      ? {
          label: SERIES_TITLES[name],
          points: ladderCurve(ladders[name]),
          style: `c${2 + at}`,
          dotted: true,
        }
      : [],
  );
  const now = shown && ladderCurve([shown]).at(0);
  return (
    <Plot
      xLabel="degree"
      yLabel="log₁₀ error"
      fractional="y"
      domain={series.flatMap(({ points }) => points)}
      {...{ series }}
    >
      {({ x, y }) =>
        now && <circle className="ring" cx={x(shown.coefficients.length - 1)} cy={y(now.y)} r={7} />
      }
    </Plot>
  );
}

export function FunctionStage(props: Props): ReactNode {
  const { study, move } = props;
  if (study.calls.length === 0) {
    const hint =
      'To see a function become a polynomial, add lines such as w = cos(x) and x in [-1, 1].';
    return (
      <Panes
        main={
          <Pane title="Functions">
            <Message>{hint}</Message>
          </Pane>
        }
      />
    );
  }
  const { call, degree } = rungAt(study, move);
  const { chosen, ladders } = study.calls[call];
  const fit = degree < 0 ? undefined : ladders[study.options.series][degree];
  const { variable, argument } = chosen;
  const xLabel =
    variable === argument ? variable : `${variable} = ${prettyText(clipped(argument, 40))}`;
  const series = [
    { label: clipped(callText(chosen), 28), points: functionCurve(chosen), style: 'c0' },
    ...(fit
      ? [{ label: `degree ${degree}`, points: polynomialCurve(fit), style: 'c1 dashed' }]
      : []),
  ];
  const main = (
    <>
      <Pane
        title="Function and polynomial"
        caption={
          fit ? prettyText(clipped(polynomialText(fit, variable), 240)) : 'No polynomial yet'
        }
        grow={1.25}
      >
        <Plot
          {...{ xLabel, series }}
          yLabel=""
          domain={series.flatMap(({ points }) => points)}
          fractional="both"
        />
      </Pane>
      <Pane title={fit ? `Error: up to ${errorText(fit.error)}, sampled` : 'Error'}>
        {fit ? (
          <ErrorPlot {...{ fit, xLabel }} />
        ) : (
          <Message>The first move gives a polynomial.</Message>
        )}
      </Pane>
    </>
  );
  const side = (
    <>
      <Pane title="Sampled error by degree">
        <LadderPlot call={study.calls[call]} shown={fit} />
      </Pane>
      <Pane title="Result" grow={0.5}>
        <FormLines title="Result" frame={study.frame} />
      </Pane>
    </>
  );
  return (
    <div className="rewrite-stage">
      <Controls {...props} />
      <Panes {...{ main, side }} />
    </div>
  );
}
