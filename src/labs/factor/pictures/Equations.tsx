import type { ReactNode } from 'react';
import { counted } from '../../../engine/core/words';
import { netSubject } from '../../../pictures/gates/subjects';
import { classes } from '../../../pictures/palette';
import { Message, usePane } from '../../../pictures/Pane';
import { useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { termSubject } from '../data';
import { type EquationsLayout, layOutEquations, LINE } from './equations-layout';
import { type Highlight, type Recorded, stylesOfTerms } from './scene';

/** The largest of these sizes at which all fits is taken. */
const SCALES = [1.3, 1.12, 1, 0.85];

interface Props extends Recorded {
  readonly time: number;
  readonly highlights: readonly Highlight[];
}

/** The network as equations, with each cube's number above it. */
export function Equations({ time, highlights, ...recorded }: Props): ReactNode {
  const pane = usePane();
  const isLit = useLit();
  const styles = stylesOfTerms(highlights);
  const marked = new Set(styles.keys());
  const layOut = (scale: number): EquationsLayout => {
    const lines = Math.max(2, Math.floor((pane.height / scale - 10) / LINE));
    return layOutEquations(recorded, time, marked, Math.max(260, pane.width / scale), lines);
  };
  const isWhole = ({ omitted, equations }: EquationsLayout): boolean =>
    omitted === 0 && equations.every(({ words }) => words.at(-1)?.term !== undefined);
  // What has hundreds of cubes never fits.
  const roomy = recorded.recording.terms.node.length < 500 ? SCALES : [];
  const layout = roomy.map(layOut).find(isWhole) ?? layOut(SCALES[SCALES.length - 1]);
  const { equations, left, omitted } = layout;
  if (equations.length === 0) return <Message>The circuit has no logic.</Message>;
  const tables = (): Table[] => [
    {
      title: omitted > 0 ? `Without ${counted(omitted, 'more node')}` : undefined,
      head: ['Node', 'Cubes, with their numbers'],
      rows: equations.map(({ name, words }) => [
        name,
        words
          .map(({ text, term }) =>
            term === undefined
              ? text
              : `${text} (${term + 1}${marked.has(term) ? ', marked' : ''})`,
          )
          .join(' + '),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} {...layout}>
      {equations.map(({ node, name, y, words }) => {
        const subject = netSubject(recorded.data.names[node]);
        return (
          <g key={node}>
            <text
              x={left}
              y={y + 29}
              textAnchor="end"
              fontWeight={700}
              data-subject={subject}
              textDecoration={isLit(subject) ? 'underline' : undefined}
            >
              {name}
            </text>
            {words.map(({ text, term, sign, x, y: top, width }) => (
              <g key={term ?? 'rest'} transform={`translate(${x},${top})`}>
                <text className="name middle" x={-8} y={29}>
                  {sign}
                </text>
                {term === undefined ? (
                  <text className="italic" x={2} y={29}>
                    {text}
                  </text>
                ) : (
                  <g
                    data-subject={termSubject(term)}
                    className={classes(
                      'term',
                      styles.has(term) && `marked ${styles.get(term)}`,
                      isLit(termSubject(term)) && 'lit',
                    )}
                  >
                    <rect y={15} width={width} height={20} rx={4} />
                    <text className="middle" x={width / 2} y={29}>
                      {text}
                    </text>
                    <text className="middle name" x={width / 2} y={12.5} fontSize={9}>
                      {term + 1}
                    </text>
                  </g>
                )}
              </g>
            ))}
          </g>
        );
      })}
      {omitted > 0 && (
        <text className="italic" x={14} y={layout.height - 8}>
          and {counted(omitted, 'more node')}
        </text>
      )}
    </Viewport>
  );
}
