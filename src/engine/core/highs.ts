import type { Highs, ModelData } from 'highs';
import type { Ilp, IlpSolver } from './ilp';

/** Absorbs the solver's floating-point error before its bound is rounded up to a whole number. */
const TOLERANCE = 1e-4;

function toModelData({ variables, rows }: Ilp): ModelData {
  const starts = [0];
  const columns: number[] = [];
  const values: number[] = [];
  for (const { terms } of rows) {
    for (const [coefficient, variable] of terms) {
      if (coefficient === 0) continue;
      columns.push(variable);
      values.push(coefficient);
    }
    starts.push(columns.length);
  }
  const size = { numCols: variables.length, numRows: rows.length };
  return {
    ...size,
    colCost: variables.map((variable) => variable.cost),
    colLower: variables.map((variable) => variable.lower),
    colUpper: variables.map((variable) => variable.upper),
    integrality: new Int32Array(variables.length).fill(1),
    rowLower: rows.map((row) => row.lower),
    rowUpper: rows.map((row) => row.upper),
    matrix: { ...size, format: 'csr', starts, indices: columns, values },
  };
}

/** HiGHS as an `IlpSolver`. It loads on first use; a bundle must say where its wasm file is. */
export function highsSolver(wasmUrl?: string): IlpSolver {
  let loaded: Highs | undefined;
  return async (model, { seconds, nodes, warmStart }) => {
    const began = performance.now();
    const { default: load } = await import('highs');
    const highs = (loaded ??= await load(wasmUrl ? { locateFile: () => wasmUrl } : {}));
    const { modelStatus, solutionStatus } = highs.constants;
    return highs.withModel(toModelData(model), (solver) => {
      solver.options.set({
        output_flag: false,
        mip_rel_gap: 0,
        time_limit: Math.max(0.01, seconds - (performance.now() - began) / 1000),
      });
      if (nodes !== undefined) solver.options.set('mip_max_nodes', nodes);
      if (warmStart) solver.setSolution({ colValue: warmStart });
      const status = solver.run().modelStatus;
      if (status === modelStatus.infeasible) return { bound: Infinity, timedOut: false };
      const found = solver.info.get('primal_solution_status') === solutionStatus.feasible;
      const bound = Number(solver.info.get('mip_dual_bound'));
      return {
        values: found ? Array.from(solver.getSolution().colValue, Math.round) : undefined,
        bound: Number.isFinite(bound) ? Math.ceil(bound - TOLERANCE) : -Infinity,
        timedOut: status === modelStatus.timeLimit,
      };
    });
  };
}
