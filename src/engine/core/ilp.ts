export type Term = readonly [coefficient: number, variable: number];

export interface IlpVariable {
  /** For people. Only models that are shown have names. */
  readonly name?: string;
  readonly lower: number;
  readonly upper: number;
  readonly cost: number;
}

export interface IlpRow {
  /** What the row says, in a few words. */
  readonly note?: string;
  readonly terms: readonly Term[];
  readonly lower: number;
  readonly upper: number;
}

/** An integer linear program with whole costs, to be minimized. */
export interface Ilp {
  readonly variables: readonly IlpVariable[];
  readonly rows: readonly IlpRow[];
}

export class IlpModel implements Ilp {
  readonly variables: IlpVariable[] = [];
  readonly rows: IlpRow[] = [];

  integer(lower: number, upper: number, cost = 0, name?: string): number {
    return this.variables.push({ lower, upper, cost, name }) - 1;
  }

  atMost(terms: readonly Term[], upper: number, note?: string): void {
    this.rows.push({ terms, lower: -Infinity, upper, note });
  }

  exactly(terms: readonly Term[], value: number, note?: string): void {
    this.rows.push({ terms, lower: value, upper: value, note });
  }
}

export interface IlpLimits {
  readonly seconds: number;
  /** Branch-and-bound nodes: the bound on work that is the same on every machine. */
  readonly nodes?: number;
  /** A feasible point to start from. */
  readonly warmStart?: readonly number[];
}

export interface IlpAnswer {
  /** The best point found, if any. */
  readonly values?: readonly number[];
  /** No point costs less. Infinity proves the model infeasible. */
  readonly bound: number;
  readonly timedOut: boolean;
}

export type IlpSolver = (model: Ilp, limits: IlpLimits) => Promise<IlpAnswer>;
