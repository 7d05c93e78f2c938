/** Polynomials set as in a book. They are HTML, since MathML does not break lines in Chromium. */
import { Fragment, type ReactNode } from 'react';
import { abs, type Fraction, magnitude } from '../../engine/algebra/fraction';
import { degreeOf, type Monomial } from '../../engine/algebra/monomial';
import type { Polynomial, Term } from '../../engine/algebra/polynomial';
import type { Ring } from '../../engine/algebra/ring';
import { counted } from '../../engine/core/words';
import { numberText } from '../../engine/poly/decimal';
import './math.css';

const MOST_DIGITS = 24;

/** Any other mathematics, in the same type. */
export function Maths({ children }: { readonly children: ReactNode }): ReactNode {
  return <span className="math">{children}</span>;
}

/** x1 and x_1 have a subscript. */
export function Variable({ name }: { readonly name: string }): ReactNode {
  const [, stem = name, index] = /^([^\d_]+)_?(\d+)$/.exec(name) ?? [];
  return (
    <span className="math">
      <var className={stem.length > 1 ? 'word' : undefined}>{stem}</var>
      {index && <sub>{index}</sub>}
    </span>
  );
}

function Digits({ value }: { readonly value: bigint }): ReactNode {
  const digits = String(abs(value));
  if (digits.length <= MOST_DIGITS) return digits;
  return (
    <abbr title={counted(digits.length, 'digit')}>
      {digits.slice(0, 6)}…{digits.slice(-4)}
    </abbr>
  );
}

function Magnitude({ value }: { readonly value: Fraction }): ReactNode {
  if (value.denominator === 1n) return <Digits value={value.numerator} />;
  const text = numberText(magnitude(value));
  if (text.includes('.') && value.denominator >= 1000n && text.length <= MOST_DIGITS) return text;
  return (
    <Quotient
      top={<Digits value={value.numerator} />}
      bottom={<Digits value={value.denominator} />}
    />
  );
}

function Quotient({
  top,
  bottom,
}: {
  readonly top: ReactNode;
  readonly bottom: ReactNode;
}): ReactNode {
  return (
    <span className="math-quotient">
      <span>{top}</span>
      <span className="math-slash">/</span>
      <span>{bottom}</span>
    </span>
  );
}

export function TypesetMonomial(props: {
  readonly monomial: Monomial;
  readonly ring: Ring;
}): ReactNode {
  const { monomial, ring } = props;
  return (
    <span className="math">
      {degreeOf(monomial) === 0 && 1}
      {monomial.map(
        (exponent, at) =>
          exponent > 0 && (
            <span key={ring.variables[at]} className="math-power">
              <Variable name={ring.variables[at]} />
              {exponent > 1 && <sup>{exponent}</sup>}
            </span>
          ),
      )}
    </span>
  );
}

interface TermProps {
  readonly term: Term;
  readonly ring: Ring;
  /** A first term has no plus sign. */
  readonly isFirst?: boolean;
  readonly isMarked?: boolean;
}

export function TypesetTerm({
  term,
  ring,
  isFirst = true,
  isMarked = false,
}: TermProps): ReactNode {
  const { coefficient, monomial } = term;
  const isConstant = degreeOf(monomial) === 0;
  const isNegative = coefficient.numerator < 0n;
  const isUnit = abs(coefficient.numerator) === 1n && coefficient.denominator === 1n;
  return (
    <span className={isMarked ? 'math math-term marked' : 'math math-term'}>
      {isFirst ? isNegative && '−' : <span className="math-sign">{isNegative ? '−' : '+'}</span>}
      {(isConstant || !isUnit) && <Magnitude value={coefficient} />}
      {!isConstant && <TypesetMonomial monomial={monomial} ring={ring} />}
    </span>
  );
}

interface TypesetProps {
  readonly polynomial: Polynomial;
  readonly marksLead?: boolean;
  /** Later terms are only counted. */
  readonly mostTerms?: number;
  /** How many terms there are in all, if `polynomial` holds only the first. */
  readonly length?: number;
}

export function Typeset({
  polynomial,
  marksLead = false,
  mostTerms = 40,
  length,
}: TypesetProps): ReactNode {
  const { ring, terms } = polynomial;
  const shown = terms.slice(0, mostTerms);
  const hidden = (length ?? terms.length) - shown.length;
  return (
    <span className="math">
      {terms.length === 0 && 0}
      {shown.map((term, at) => (
        <Fragment key={term.monomial.join()}>
          <TypesetTerm
            term={term}
            ring={ring}
            isFirst={at === 0}
            isMarked={marksLead && at === 0}
          />
          <wbr />
        </Fragment>
      ))}
      {hidden > 0 && (
        <span className="math-term">
          <span className="math-sign">+</span>⋯ <small>({counted(hidden, 'more term')})</small>
        </span>
      )}
    </span>
  );
}
