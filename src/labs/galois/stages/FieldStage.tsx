import type { ReactNode } from 'react';
import type { Catalog } from '../../../engine/galois/catalog';
import { MOST_DEGREE } from '../../../engine/galois/parse';
import {
  exponentsOf,
  inputText,
  type Polynomial,
  typeset,
} from '../../../engine/galois/polynomial';
import { Pane, Panes } from '../../../pictures/Pane';
import { BitRows } from '../pictures/BitRows';
import { powerText } from '../words';
import type { Props } from './props';

function Offers({
  output: { data },
  editSource,
  catalog,
}: Props & { catalog: Catalog }): ReactNode {
  const { degree, polynomial } = data;
  const { trinomials, pentanomials, hasMorePentanomials, allOne } = catalog;
  const write = (text: string): void => editSource?.(0, `${text}\n`);
  const section = (title: string, all: readonly Polynomial[]): ReactNode => (
    <>
      <h3>{title}</h3>
      <div role="group" aria-label={title}>
        {all.map((each) => (
          <button
            key={String(each)}
            aria-pressed={each === polynomial}
            onClick={() => write(inputText(each))}
          >
            {typeset(each)}
          </button>
        ))}
        {all.length === 0 && <p>None of degree {degree} is irreducible.</p>}
      </div>
    </>
  );
  return (
    <div className="gf-offers scrolls">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          write(`degree ${Number(new FormData(event.currentTarget).get('degree'))}`);
        }}
      >
        <label htmlFor="gf-degree">Degree</label>
        <input
          key={degree}
          id="gf-degree"
          name="degree"
          type="number"
          min={2}
          max={MOST_DEGREE}
          required
          defaultValue={degree}
        />
        <button>Show</button>
      </form>
      {section('Trinomials', trinomials)}
      {section('All-one polynomial', allOne ? [allOne] : [])}
      {section(
        hasMorePentanomials ? `The first ${pentanomials.length} pentanomials` : 'Pentanomials',
        pentanomials,
      )}
    </div>
  );
}

export function FieldStage(props: Props): ReactNode {
  const { output, move } = props;
  const { degree, powers, catalog } = output.data;
  return (
    <Panes
      main={
        <Pane
          title="How high powers fold back"
          caption="Each row is a power that a product can reach, as a sum of the powers below the degree."
        >
          <BitRows
            rows={degree - 1}
            columns={degree}
            onesOf={(row) => exponentsOf(powers[degree + row])}
            rowLabel={(row) => powerText(degree + row)}
            columnLabel={(column) => powerText(column)}
            done={move}
            current={move - 1}
            isDescending
          />
        </Pane>
      }
      side={
        <Pane title="Irreducible polynomials">
          {catalog && <Offers {...props} catalog={catalog} />}
        </Pane>
      }
    />
  );
}
