import {
  type AccessProblem,
  type AccessProblems,
  accessProblems,
  fewestPorts,
  fixedPorts,
  MOST_ACCESS_ITEMS,
  mostServed,
  type Served,
  verifyServed,
} from '../../../engine/bind/access';
import type { Means } from '../../../engine/bind/registers';
import { indices } from '../../../engine/core/arrays';
import type { Synthesis } from '../../../engine/synthesize';
import type { Check } from '../../lab';
import { checkOf } from '../checks';
import type { Declined } from '../data';

const USUAL_PORTS = 8;

export interface AccessStudy {
  readonly id: keyof AccessProblems;
  readonly problem: AccessProblem;
  /** The fewest ports or buses that serve everything. */
  readonly fewest: number;
  /** The most that can be served, for growing numbers of them. The last serves all. */
  readonly served: readonly Served[];
}

export interface MemoryStudy {
  readonly parts: readonly AccessStudy[];
  /** The ports that the memory needs if each variable always uses the same one. */
  readonly wired: ReturnType<typeof fixedPorts>;
  readonly checks: readonly Check[];
}

export async function studyMemory(
  { binding }: Synthesis,
  asked: number | null,
  { solveIlp, deadline }: Means,
): Promise<MemoryStudy | Declined> {
  const problems = accessProblems(binding);
  const variables = problems.memory.names.length;
  if (variables > MOST_ACCESS_ITEMS) {
    return {
      declined: `Ports and buses are worked out for up to ${MOST_ACCESS_ITEMS} variables, and this design has ${variables}.`,
    };
  }
  const parts: AccessStudy[] = [];
  for (const id of ['memory', 'writeBuses', 'readBuses'] as const) {
    const problem = problems[id];
    const fewest = fewestPorts(problem);
    const counts = new Set([...indices(USUAL_PORTS).map((at) => at + 1), asked ?? 1, fewest]);
    const served: Served[] = [];
    for (const ports of [...counts]
      .filter((count) => count >= 1 && count <= fewest)
      .toSorted((a, b) => a - b)) {
      served.push(await mostServed(problem, ports, solveIlp, deadline));
    }
    parts.push({ id, problem, fewest, served });
  }
  const faults = parts.flatMap(({ problem, served }) =>
    served.map((each) => verifyServed(problem, each)),
  );
  return {
    parts,
    wired: fixedPorts(problems.memory),
    checks: [checkOf('Ports and buses suffice', faults.find(Boolean))],
  };
}
