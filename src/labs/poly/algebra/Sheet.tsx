/** A page of typeset formulas, each with a label at its left. */
import { Fragment, type ReactNode, useLayoutEffect, useRef } from 'react';
import type { Polynomial } from '../../../engine/algebra/polynomial';
import { clipped, grouped } from '../../../engine/core/words';
import { Maths, Typeset, Variable } from '../../../pictures/math/Typeset';
import { classes, colorClass } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import type { Named } from './data';
import { termsThatFit } from './fit';

const MOST_LINES = 60;
/** In pixels: the usual label, and a character in a wide pane and in a narrow one. */
const LABEL_WIDTH = 100;
const CHARACTER_WIDTH = { wide: 9.5, narrow: 7.5 };

/** Keeps its last line of the class `now` in sight. */
export function Sheet({ children }: { readonly children: ReactNode }): ReactNode {
  const sheet = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const page = sheet.current;
    const now = [...(page?.querySelectorAll('.now') ?? [])].at(-1);
    if (!page || !now) return;
    const [outer, inner] = [page, now.closest('li') ?? now].map((each) =>
      each.getBoundingClientRect(),
    );
    const below = Math.max(0, inner.bottom - outer.bottom + 8);
    page.scrollTop += Math.min(below, inner.top - outer.top - 8);
  });
  return (
    <div ref={sheet} className="scrolls" tabIndex={0}>
      <div className="sheet">{children}</div>
    </div>
  );
}

export function Heading({ children }: { readonly children: ReactNode }): ReactNode {
  return <h3>{children}</h3>;
}

interface LineProps {
  readonly label?: ReactNode;
  /** `now`, `under` for a rule below, `gone` for what has left, or a color. */
  readonly style?: string;
  readonly children: ReactNode;
}

export function Line({ label, style, children }: LineProps): ReactNode {
  return (
    <div className={classes('sheet-line', style)}>
      <span>{label}</span>
      <span>{children}</span>
    </div>
  );
}

/** A name, or a short formula of names such as S(g1, g2). */
export function Name({ name }: { readonly name: string }): ReactNode {
  const pieces = clipped(name, 30).split(/(\p{L}[\p{L}\d_]*…?)/u);
  return (
    <Maths>
      {pieces.map((piece, at) => {
        if (at % 2 === 0 || ['gcd', 'lcm', 'remainder'].includes(piece)) return piece;
        const [, stem, index] = /^(eq|h)_(.+)/.exec(piece) ?? [];
        if (!index) return <Variable key={at} name={piece} />;
        return (
          <Fragment key={at}>
            <Variable name={stem} />
            <sub>{index}</sub>
          </Fragment>
        );
      })}
    </Maths>
  );
}

interface FormulaProps {
  readonly polynomial: Polynomial;
  /** The terms that these do not hold are only counted. An enlarged pane holds more. */
  readonly lines?: number;
  readonly marksLead?: boolean;
}

export function Formula({ polynomial, lines = 1, marksLead = true }: FormulaProps): ReactNode {
  const { width } = usePane();
  const characters = (width - LABEL_WIDTH) / CHARACTER_WIDTH[width > 520 ? 'wide' : 'narrow'];
  const mostTerms = termsThatFit(polynomial, lines * characters);
  return <Typeset {...{ polynomial, mostTerms, marksLead }} />;
}

interface EquationProps extends FormulaProps {
  readonly name: string;
  readonly style?: string;
}

export function Equation({ name, style, ...formula }: EquationProps): ReactNode {
  const label = (
    <>
      <Name name={name} /> <Maths>=</Maths>
    </>
  );
  return (
    <Line {...{ label, style }}>
      <Formula {...formula} />
    </Line>
  );
}

export function Equations({
  named,
  isColored = false,
  lines = 3,
}: {
  readonly named: readonly Named[];
  readonly isColored?: boolean;
  readonly lines?: number;
}): ReactNode {
  return (
    <>
      {named.slice(0, MOST_LINES).map(({ name, polynomial }, at) => (
        <Equation
          key={at}
          {...{ name, polynomial, lines }}
          style={isColored ? colorClass(at) : undefined}
        />
      ))}
      {named.length > MOST_LINES && (
        <Heading>and {grouped(named.length - MOST_LINES)} more</Heading>
      )}
    </>
  );
}
