/** The panes that show each kind of construction, while it is built and while it multiplies. */
import type { ReactNode } from 'react';
import { exponentsOf } from '../../../engine/galois/polynomial';
import { Pane } from '../../../pictures/Pane';
import { BitRows } from '../pictures/BitRows';
import { FoldPicture } from '../pictures/FoldPicture';
import { coordinateNow, HankelPicture, hankelTitle } from '../pictures/HankelPicture';
import { MatrixPicture } from '../pictures/MatrixPicture';
import { ProductGrid } from '../pictures/ProductGrid';
import { RingsPicture } from '../pictures/RingsPicture';
import type { Scene } from '../pictures/scene';
import { TermTable } from '../pictures/TermTable';
import { WindowPicture } from '../pictures/WindowPicture';
import { conjugateText, powerText } from '../words';

export function MainPanes({ scene }: { scene: Scene }): ReactNode {
  const { data, values } = scene;
  const { plan, taps, degree } = data;
  const gated = values && 'A faded entry meets a 0 of the other operand.';
  switch (plan.kind) {
    case 'matrix':
      return (
        <Pane
          title="The product matrix Z"
          caption={gated ?? 'Column j is a·xʲ mod f. A sum keeps its color as it moves down.'}
        >
          <MatrixPicture {...{ scene, plan }} />
        </Pane>
      );
    case 'dual':
      return (
        <Pane
          title="The register u and its windows"
          caption={
            values
              ? 'A lit cell is a bit of b that is 1, under a bit of u that is 1.'
              : 'Each bit of b is multiplied with the bit of u above it.'
          }
        >
          <WindowPicture {...{ scene, plan }} />
        </Pane>
      );
    case 'normal':
      return (
        <Pane
          title="Two rings feed the function h"
          caption="A dot is the product of its row and its column. The dots stay, and the rings turn."
        >
          <RingsPicture {...{ scene, plan }} />
        </Pane>
      );
    case 'triangular':
      return (
        <Pane title={hankelTitle(scene)} caption={gated}>
          <HankelPicture {...{ scene, plan }} />
        </Pane>
      );
    default: {
      const fold =
        taps.length === degree
          ? 'One term fans out to every bit'
          : 'Where each overflow folds back';
      return (
        <>
          <Pane
            title="The products, by terms"
            grow={2.7}
            caption={values && 'A dot is a product that is 1.'}
          >
            <ProductGrid {...{ scene, plan }} />
          </Pane>
          <Pane
            title={plan.positions ? 'The wire shuffle, and the term that every bit shares' : fold}
          >
            <FoldPicture {...{ scene, plan }} />
          </Pane>
        </>
      );
    }
  }
}

/** What the main picture is derived from, in a construction that has such a thing. */
export function SidePane({ scene }: { scene: Scene }): ReactNode {
  const { data, done, now } = scene;
  const { plan, degree } = data;
  switch (plan.kind) {
    case 'terms':
      return (
        <Pane
          title="The terms of each bit"
          caption={
            plan.cancelled
              ? 'A pair that cancels is struck out.'
              : 'Terms of one color are built once and shared.'
          }
        >
          <TermTable {...{ scene, plan }} />
        </Pane>
      );
    case 'normal':
      return (
        <Pane title="The normal basis">
          <BitRows
            rows={degree}
            columns={degree}
            onesOf={(row) => exponentsOf(plan.basis.elements[row])}
            rowLabel={conjugateText}
            columnLabel={(column) => powerText(column)}
            done={done('conjugate')}
            current={now('conjugate')}
            isDescending
          />
        </Pane>
      );
    case 'dual':
      return (
        <Pane title="Dual coordinates of an element z">
          <BitRows
            rows={degree}
            columns={degree}
            onesOf={(row) => exponentsOf(plan.basis.ofPowers[row])}
            rowLabel={(row) => `u${row}`}
            columnLabel={(column) => `z${column}`}
            done={done('coordinate')}
            current={now('coordinate')}
          />
        </Pane>
      );
    case 'triangular':
      return (
        <Pane title="From b to h">
          <BitRows
            rows={plan.h.length}
            columns={degree}
            onesOf={(row) => plan.h[row]}
            rowLabel={(row) => `h${row}`}
            columnLabel={(column) => `b${column}`}
            done={done('coordinate') + done('extend')}
            current={coordinateNow(scene)}
          />
        </Pane>
      );
    default:
      return null;
  }
}
