import type { ReactNode } from 'react';
import type { Part } from '../../../../engine/algebra/factor/moves';
import { counted } from '../../../../engine/core/words';
import { Maths, Typeset } from '../../../../pictures/math/Typeset';

const MOST_FACTORS = 40;

/** Factors side by side, each in parentheses where it needs them. */
export function Product({ parts }: { readonly parts: readonly Part[] }): ReactNode {
  const hidden = parts.length - MOST_FACTORS;
  return (
    <Maths>
      {parts.slice(0, MOST_FACTORS).map(({ polynomial, exponent }, at) => {
        const isEnclosed = polynomial.terms.length > 1 && (parts.length > 1 || exponent > 1);
        return (
          <span key={at} className="product-part">
            {isEnclosed && '('}
            <Typeset
              polynomial={polynomial}
              mostTerms={12}
              marksLead={polynomial.terms.length > 1}
            />
            {isEnclosed && ')'}
            {exponent > 1 && <sup>{exponent}</sup>}
          </span>
        );
      })}
      {hidden > 0 && <small> and {counted(hidden, 'more factor')}</small>}
    </Maths>
  );
}
