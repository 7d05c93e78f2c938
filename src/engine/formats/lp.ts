import type { Ilp, IlpRow, Term } from '../core/ilp';

const TERMS_PER_LINE = 6;

/** A sum with its signs and coefficients as people write them; `perLine` breaks long ones. */
function writeSum(
  terms: readonly Term[],
  nameOf: (variable: number) => string,
  minus: string,
  perLine = Infinity,
): string {
  return terms
    .map(([coefficient, variable], at) => {
      const size = Math.abs(coefficient);
      const sign = coefficient < 0 ? `${minus} ` : at > 0 ? '+ ' : '';
      const lead = at > 0 && at % perLine === 0 ? '\n   ' : '';
      return `${lead}${sign}${size === 1 ? '' : `${size} `}${nameOf(variable)}`;
    })
    .join(' ');
}

function objectiveOf({ variables }: Ilp): Term[] {
  return variables.flatMap(({ cost }, at): Term[] => (cost === 0 ? [] : [[cost, at]]));
}

/** A row for reading, such as "b(v1,mul1) + b(v2,mul1) ≤ u(mul1)". */
export function describeRow({ variables }: Ilp, { terms, lower, upper }: IlpRow): string {
  const side = (list: readonly Term[]): string =>
    writeSum(list, (at) => variables[at].name ?? `x${at}`, '−');
  const left = side(terms.filter(([coefficient]) => coefficient > 0)) || '0';
  const right = side(
    terms.flatMap(([coefficient, at]): Term[] => (coefficient < 0 ? [[-coefficient, at]] : [])),
  );
  const constant = right && upper !== 0 ? ` ${upper < 0 ? '−' : '+'} ${Math.abs(upper)}` : '';
  return `${left} ${lower === upper ? '=' : '≤'} ${right ? right + constant : upper}`;
}

export function describeObjective(model: Ilp): string {
  const terms = objectiveOf(model);
  const maximizes = terms.every(([cost]) => cost < 0);
  const shown = terms.map(([cost, at]): Term => [maximizes ? -cost : cost, at]);
  return `${maximizes ? 'maximize' : 'minimize'} ${writeSum(shown, (at) => model.variables[at].name ?? `x${at}`, '−')}`;
}

/** The model in CPLEX LP format. Names keep only letters and digits, and stay distinct. */
export function writeLp(model: Ilp): string {
  const taken = new Set<string>();
  const names = model.variables.map(({ name = 'x' }, at) => {
    let plain = name
      .replace(/[^A-Za-z0-9]+/g, '_')
      .replace(/_$/, '')
      .slice(0, 80);
    while (taken.has(plain)) plain += `_${at}`;
    taken.add(plain);
    return plain;
  });
  const sum = (terms: readonly Term[]): string =>
    writeSum(terms, (at) => names[at], '-', TERMS_PER_LINE);
  return [
    'Minimize',
    ` cost: ${sum(objectiveOf(model))}`,
    'Subject To',
    ...model.rows.map(
      ({ terms, lower, upper }, at) =>
        ` c${at + 1}: ${sum(terms)} ${lower === upper ? '=' : '<='} ${upper}`,
    ),
    'Bounds',
    ...model.variables.map(({ lower, upper }, at) => ` ${lower} <= ${names[at]} <= ${upper}`),
    'Generals',
    ...names.map((name) => ` ${name}`),
    'End\n',
  ].join('\n');
}
