import { OPERATOR_SIGNS } from '../../engine/behavior/operators';
import { TRANSFER } from '../../engine/behavior/graph';
import { describeType } from '../../engine/behavior/types';
import { trackName } from '../../engine/bind/pool';
import { stepRange } from '../../engine/core/words';
import type { Frames } from '../../engine/schedule/frames';
import type { Synthesis } from '../../engine/synthesize';
import type { Mark, Output } from '../lab';
import type { Behavior } from './source';
import { formulaOf, operationSubject } from './subjects';

/** The unit of each operation, and the register of each stored value, by name. */
export function placesOf({
  binding: { pools, sharings },
}: Pick<Synthesis, 'binding'>): Record<'operations' | 'values', Map<number, string>> {
  const places = { operations: new Map<number, string>(), values: new Map<number, string>() };
  pools.forEach((pool, at) => {
    pool.items.forEach(({ subject }, item) =>
      places[pool.holds].set(subject, trackName(pool, sharings[at].tracks[item])),
    );
  });
  return places;
}

function rolesOf({ program }: Behavior): Map<number, string> {
  const roles = new Map<number, string>();
  const lists = { input: program?.inputs, state: program?.state, output: program?.outputs };
  for (const [role, ports = []] of Object.entries(lists)) {
    for (const { slot } of ports)
      roles.set(slot, roles.has(slot) ? `${roles.get(slot)} and ${role}` : role);
  }
  return roles;
}

/** What the editor shows on hover, and offers to complete. */
export function editorFacts(
  behavior: Behavior,
  synthesis: Synthesis,
  { earliest, latest }: Frames,
): Pick<Output, 'marks' | 'words'> {
  const { timeline, storage } = synthesis.binding;
  const { graph, starts, finish } = timeline;
  const places = placesOf(synthesis);
  const marks = graph.operations.flatMap(({ id, kind, span }, at): Mark | [] => {
    if (kind === TRANSFER) return [];
    const register = places.values.get(storage.valueOf.op[at]);
    const where = `${stepRange(starts[at], finish.op[at])} on ${places.operations.get(at)}${register ? `, into ${register}` : ''}`;
    const hover = `${id} = ${formulaOf(graph, at)}\n${where}\nASAP ${earliest[at]}, ALAP ${latest[at]}, mobility ${latest[at] - earliest[at]}`;
    return { span, subject: operationSubject(at), hover };
  });
  const roles = rolesOf(behavior);
  const words = new Map<string, string>();
  for (const { span, variable } of behavior.mentions) {
    const { name, type, sizes, place } = variable;
    const detail = `${describeType(type)} ${roles.get(place.slot) ?? 'variable'}${sizes.map((size) => `[${size}]`).join('')}`;
    marks.push({ span, hover: `${name}: ${detail}` });
    words.set(name, detail);
  }
  if (graph.hasValues) for (const unit of places.operations.values()) words.set(unit, 'unit');
  else {
    for (const kind of Object.keys(OPERATOR_SIGNS)) words.set(kind, 'operation');
    for (const { id, kind } of graph.operations) words.set(id, `${kind} node`);
  }
  return { marks, words: [...words] };
}
