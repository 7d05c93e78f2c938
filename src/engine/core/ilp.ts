export type Term = readonly [coefficient: number, variable: number];

export interface IlpVariable {
  readonly lower: number;
  readonly upper: number;
  readonly cost: number;
}

export interface IlpRow {
  readonly terms: readonly Term[];
  readonly lower: number;
  readonly upper: number;
}

/** An integer linear program with whole costs, to be minimized. */
export class IlpModel {
  readonly variables: IlpVariable[] = [];
  readonly rows: IlpRow[] = [];

  integer(lower: number, upper: number, cost = 0): number {
    return this.variables.push({ lower, upper, cost }) - 1;
  }

  atMost(terms: readonly Term[], upper: number): void {
    this.rows.push({ terms, lower: -Infinity, upper });
  }

  exactly(terms: readonly Term[], value: number): void {
    this.rows.push({ terms, lower: value, upper: value });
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

export type IlpSolver = (model: IlpModel, limits: IlpLimits) => Promise<IlpAnswer>;
