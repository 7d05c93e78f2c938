/** Draws designs until one is worth the work: taking its items as they come must fall short. */
import { compileC } from '../../../engine/behavior/compile';
import { colorGreedily } from '../../../engine/bind/color';
import { dataPool, type Demand, demandOf } from '../../../engine/bind/demand';
import { conflictGraph, type Pool, trackCount } from '../../../engine/bind/pool';
import { share } from '../../../engine/bind/share';
import { Deadline } from '../../../engine/core/budget';
import { problemOf } from '../../../engine/schedule/from-graph';
import { scheduleList } from '../../../engine/schedule/list';
import type { GeneratorModule } from '../../fresh-exercise';
import { firstThat } from '../../practice/drawing-lots';
import { type ClassSettings, libraryOf } from '../library';
import { USUAL_WIDTH } from '../settings';

type Hardware = Partial<Pick<ClassSettings, 'units' | 'cycles'>>;

/** What the lab will make of the text, under list scheduling and with the widths as declared. */
function demandFor(text: string, { units = {}, cycles = {} }: Hardware): Demand | undefined {
  const { graph } = compileC(text, { width: USUAL_WIDTH });
  const library = libraryOf({ classes: '', units, cycles, area: {}, pipelined: [] });
  const problem = problemOf(graph, library);
  const starts = scheduleList(problem);
  return starts && demandOf(graph, problem, starts);
}

/** Whether giving each item in turn the first free track takes more tracks than are needed. */
export function defeatsFirstFit(pool: Pool): boolean {
  const order = [...pool.items.keys()];
  const naive = colorGreedily(
    conflictGraph(pool),
    order,
    order.map(() => undefined),
  );
  return trackCount(naive) > trackCount(share(pool, 'color', new Deadline(null)).tracks);
}

export function drawDesign(
  name: string,
  hardware: Hardware,
  draw: () => string,
  isGood: (values: Pool, units: readonly Pool[]) => boolean,
): ReturnType<GeneratorModule['generate']> {
  const text = firstThat(draw, (drawn) => {
    const demand = demandFor(drawn, hardware);
    if (!demand) return false;
    const data = dataPool(demand);
    return isGood(demand.pools[data], demand.pools.slice(0, data));
  });
  return { source: { name, text }, settings: { ...hardware, scheduler: 'list', narrow: false } };
}
