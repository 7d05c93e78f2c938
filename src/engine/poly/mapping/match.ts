/** Finds the components that give a signal, by laying their patterns over its steps. */
import type { Pattern, Shape } from './shapes';
import { type Match, matchOf, type Signal, type Signals } from './signals';

const MOST_TRIES = 400;

function matchShape({ component, pattern, ties }: Shape, root: Signal, graph: Signals): Match[] {
  const found: Match[] = [];
  const bound = ties.map((tie) => tie && graph.constant(tie));
  const inner: Signal[] = [];
  let tries = 0;
  /** Calls `then` for each way in which the part fits, with its ports bound. */
  const fit = (part: Pattern, signal: Signal, then: () => void): void => {
    if (tries++ > MOST_TRIES) return;
    if (part.kind === 'constant') {
      if (signal === graph.constant(part.value)) then();
    } else if (part.kind === 'port') {
      const before = bound[part.index];
      if (before && before !== signal) return;
      bound[part.index] = signal;
      then();
      bound[part.index] = before;
    } else {
      if (!signal.isWide) signal.above.add(root);
      inner.push(signal);
      for (const { operator, left, right } of graph.stepsOf(signal)) {
        if (operator !== part.kind) continue;
        fit(part.left, left, () => fit(part.right, right, then));
        if (part.swaps && left !== right) fit(part.left, right, () => fit(part.right, left, then));
      }
      inner.pop();
    }
  };
  fit(pattern, root, () => {
    const operands = bound.map((operand) => operand ?? graph.of([]));
    found.push(matchOf(component, operands, [...inner]));
  });
  graph.work += tries;
  return found;
}

export function matchesOf(
  signal: Signal,
  graph: Signals,
  shapes: readonly Shape[],
): readonly Match[] {
  return (signal.matches ??= [
    ...signal.offered,
    ...shapes.flatMap((shape) => matchShape(shape, signal, graph)),
  ]);
}
