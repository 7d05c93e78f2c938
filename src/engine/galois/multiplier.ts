/** A whole multiplier: a method's gates, between the changes of basis that its ports need. */
import { greatest, sum } from '../core/arrays';
import { InputError } from '../core/diagnostics';
import type { Recorder } from '../core/moves';
import { atAllPorts, type Basis, conversion, polynomialBasis, PORTS, type Ports } from './basis';
import { Builder, type Trees } from './builder';
import { dualBasisOf } from './dual-basis';
import { type Formulas, formulasOf, withConversions } from './formulas';
import { type Built, Inapplicable, type Method, METHODS, type Site, type Step } from './method';
import { dual, type DualPlan } from './methods/dual';
import { masseyOmura, type NormalPlan } from './methods/massey-omura';
import { mastrovito, type MatrixPlan, yeh } from './methods/matrix';
import { schoolbook } from './methods/schoolbook';
import { equationsOf, hasEquations, typeOneEquations } from './methods/terms';
import { type TermsPlan, transpositional } from './methods/transpositional';
import { triangular, type TriangularPlan } from './methods/triangular';
import type { Modulus } from './modulus';
import { gateCount, lg, measure, type Net, type Netlist } from './netlist';
import { chooseNormalBasis, type NormalBasis, normalBasisOf } from './normal-basis';
import { inputText, type Polynomial, X } from './polynomial';
import type { Claim } from './proof/prove';

export type Plan = MatrixPlan | NormalPlan | DualPlan | TriangularPlan | TermsPlan;

export interface Move extends Step {
  /** The nets that exist after it. */
  readonly nets: number;
}

export interface Options {
  /** The basis of the ports; with `dual`, b stays polynomial. By default only Massey-Omura's is normal. */
  readonly basis?: Basis['kind'];
  /** β. By default, the best that is found. */
  readonly normalElement?: Polynomial;
  readonly trees?: Trees;
}

export interface Multiplier {
  readonly method: Method;
  readonly netlist: Netlist;
  /** At the ports. */
  readonly bases: Ports<Basis>;
  /** Where the method's own gates begin and end, and the bases there. */
  readonly core: Ports<readonly Net[]>;
  readonly coreBases: Ports<Basis>;
  readonly plan: Plan;
  readonly formulas: Formulas;
}

function normalBasisFor(field: Modulus, element: Polynomial | undefined): NormalBasis {
  const basis = element === undefined ? chooseNormalBasis(field) : normalBasisOf(field, element);
  if (basis) return basis;
  const [normal] = chooseNormalBasis(field).elements;
  const example = field.degree <= 32 ? `, such as ${inputText(normal)}` : '';
  throw new InputError(
    `${inputText(element ?? 0n)} is not a normal element: its conjugates are linearly dependent, so they are no basis. Leave the normal element empty to have one found${example}.`,
  );
}

interface Recipe {
  readonly bases: Ports<Basis>;
  readonly coreBases: Ports<Basis>;
  readonly build: (site: Site) => Built<Plan>;
}

function recipeOf(method: Method, field: Modulus, options: Options): Recipe {
  const { basis = method === 'normal' ? 'normal' : 'polynomial', normalElement } = options;
  const uses = (kind: 'normal' | 'dual'): boolean => method === kind || basis === kind;
  const plain = atAllPorts(polynomialBasis(field.degree));
  const normal = uses('normal') ? normalBasisFor(field, normalElement) : undefined;
  const mixed = uses('dual') ? dualBasisOf(field) : undefined;
  const offered = {
    polynomial: plain,
    normal: normal ? atAllPorts(normal) : plain,
    dual: mixed ? { ...plain, a: mixed, p: mixed } : plain,
  };
  const recipe = (kind: Basis['kind'], build: Recipe['build']): Recipe => ({
    bases: offered[basis],
    coreBases: offered[kind],
    build,
  });
  if (method === 'normal' && normal) return recipe('normal', (site) => masseyOmura(site, normal));
  if (method === 'dual' && mixed) return recipe('dual', (site) => dual(site, mixed));
  if (method === 'transpositional') {
    const isTypeOne = field.isAllOne && normal?.elements[0] === X;
    const equations = isTypeOne ? typeOneEquations(field.degree) : equationsOf(field);
    return recipe(isTypeOne ? 'normal' : 'polynomial', (site) => transpositional(site, equations));
  }
  return recipe(
    'polynomial',
    method === 'yeh' ? yeh : method === 'mastrovito' ? mastrovito : triangular,
  );
}

/** The sums that change a port's basis, or undefined where it stays. */
function conversionsOf(bases: Ports<Basis>, inner: Ports<Basis>): Ports<number[][] | undefined> {
  const between = (from: Basis, to: Basis): number[][] | undefined =>
    from.kind === to.kind ? undefined : conversion(from, to);
  return {
    a: between(bases.a, inner.a),
    b: between(bases.b, inner.b),
    p: between(inner.p, bases.p),
  };
}

function converted(
  gates: Builder,
  stem: string,
  bits: readonly Net[],
  sums?: number[][],
): readonly Net[] {
  if (!sums) return bits;
  return sums.map((terms, at) =>
    gates.named(stem + at, gates.sum(terms.map((term) => bits[term]))),
  );
}

/** Throws `Inapplicable` if the method cannot be used on this field. */
export function generate(
  method: Method,
  field: Modulus,
  options: Options = {},
  recordMove?: Recorder<Move>,
): Multiplier {
  const { bases, coreBases, build } = recipeOf(method, field, options);
  const gates = new Builder(field.degree, options.trees ?? 'earliest');
  const record = recordMove && ((step: Step) => recordMove({ ...step, nets: gates.size }));
  const sums = conversionsOf(bases, coreBases);
  const convert = (port: keyof Ports<unknown>, bits: readonly Net[]): readonly Net[] => {
    const nets = converted(gates, `${port}_`, bits, sums[port]);
    if (sums[port]) record?.({ kind: 'convert', index: PORTS.indexOf(port) });
    return nets;
  };
  const [a, b] = [convert('a', gates.a), convert('b', gates.b)];
  const { p, plan } = build({ field, gates, a, b, record });
  const netlist = gates.finish(convert('p', p));

  const lengths = PORTS.map((port) => sums[port]?.map((terms) => terms.length) ?? [1]);
  const [aDepth, bDepth, pDepth] = lengths.map((each) => lg(greatest(each)));
  const formulas = withConversions(
    formulasOf(method, field, plan.kind === 'normal' ? plan.basis.complexity : undefined),
    {
      xor: sum(lengths.flat().map((length) => length - 1)),
      xorDepth: Math.max(aDepth, bDepth) + pDepth,
    },
  );
  return { method, netlist, bases, core: { a, b, p }, coreBases, plan, formulas };
}

/** What the checker is asked to prove. */
export function claimOf({ polynomial }: Modulus, { a, b, p }: Ports<Basis>): Claim {
  return { modulus: polynomial, a: a.elements, b: b.elements, p: p.elements };
}

/** The result, or the reason that there is none. */
export function attempt<T>(make: () => T): T | Inapplicable {
  try {
    return make();
  } catch (error) {
    if (error instanceof Inapplicable) return error;
    throw error;
  }
}

/** The method with the fewest gates, changes of basis included, and then with the least depth. */
export function cheapestMethod(field: Modulus, options: Options = {}): Method {
  const { degree } = field;
  const { basis = 'polynomial', trees } = options;
  // One search for β serves all the methods.
  const normalElement =
    basis === 'normal' ? normalBasisFor(field, options.normalElement).elements[0] : undefined;
  let best = { method: METHODS[0] as Method, gates: Infinity, xorDepth: Infinity };
  for (const method of METHODS) {
    if (method === 'transpositional' && !hasEquations(field)) continue;
    // C_N ≥ 2m − 1, so Massey-Omura takes at least 4m² − 3m gates.
    if (method === 'normal' && best.gates < degree * (4 * degree - 3)) continue;
    const made = attempt(() => generate(method, field, { basis, normalElement, trees }).netlist);
    if (made instanceof Inapplicable) continue;
    const [gates, { xorDepth }] = [gateCount(made), measure(made)];
    if (gates < best.gates || (gates === best.gates && xorDepth < best.xorDepth))
      best = { method, gates, xorDepth };
  }
  return best.method;
}

/** The schoolbook multiplier, with its ports in these bases. */
export function reference(field: Modulus, bases: Ports<Basis>): Netlist {
  const gates = new Builder(field.degree, 'earliest');
  const sums = conversionsOf(bases, atAllPorts(polynomialBasis(field.degree)));
  const [a, b] = [converted(gates, 'a_', gates.a, sums.a), converted(gates, 'b_', gates.b, sums.b)];
  return gates.finish(converted(gates, 'p_', schoolbook({ field, gates, a, b }), sums.p));
}
