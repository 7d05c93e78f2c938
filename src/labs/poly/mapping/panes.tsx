/** What several stages show: an equation, and a mapping with its costs. */
import type { ReactNode } from 'react';
import { Maths, Typeset, Variable } from '../../../pictures/math/Typeset';
import { Pane } from '../../../pictures/Pane';
import { NetworkPicture } from '../pictures/NetworkPicture';
import type { Equation, Shown } from './data';
import { costsText } from './words';

export function EquationLine(props: { equation: Equation; isMarked?: boolean }): ReactNode {
  const { name, polynomial, length, fn } = props.equation;
  return (
    <p className={props.isMarked ? 'marked' : undefined}>
      <Variable name={name} /> <Maths>= {fn && `${fn}(`}</Maths>
      <Typeset {...{ polynomial, length }} />
      {fn && <Maths>)</Maths>}
    </p>
  );
}

export function MappingPane(props: { title: string; shown: Shown; grow?: number }): ReactNode {
  const { title, shown, grow } = props;
  const { costs, drawing } = shown;
  return (
    <Pane {...{ title, grow }} caption={costsText(costs)}>
      <NetworkPicture drawing={drawing} total={costs.components} />
    </Pane>
  );
}
