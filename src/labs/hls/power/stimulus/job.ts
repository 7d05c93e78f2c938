import type { Graph } from '../../../../engine/behavior/graph';
import { inSetting } from '../../../../engine/core/diagnostics';
import { counted, grouped } from '../../../../engine/core/words';
import { generateStimulus, type Generator } from '../../../../engine/stimulus/generators';
import type { Stimulus } from '../../../../engine/stimulus/stimulus';
import { readTable } from '../../../../engine/stimulus/table';
import { hasLoops, type Trace, traceGraph } from '../../../../engine/stimulus/trace';
import { GENERATOR_LABELS, type StimulusSettings, USUAL_RUNS } from './settings';

/** When the user names a number of runs, only memory limits them. */
const MOST_TRACE_WORK = 2_500_000;

export interface Traced {
  readonly trace: Trace;
  /** Fits a sentence: "correlated noise", "the stimulus file". */
  readonly title: string;
  /** What the user must know about the data, such as its unknown bits. */
  readonly notes: readonly string[];
}

interface Given extends Omit<Traced, 'trace'> {
  readonly stimulus: Stimulus;
}

function generated(
  graph: Graph,
  generator: Generator,
  settings: StimulusSettings,
  seed: number,
): Given {
  const { runs, correlation, amplitude } = settings;
  const options = { runs: runs ?? USUAL_RUNS, seed, correlation, amplitude };
  const stimulus = generateStimulus(graph.inputs, generator, options);
  return { stimulus, title: GENERATOR_LABELS[generator].toLowerCase(), notes: [] };
}

function fromFile(
  graph: Graph,
  settings: StimulusSettings,
  key: 'stimulus' | 'otherStimulus',
): Given {
  const { stimulus, notes, file } = inSetting(key, () =>
    readTable(settings[key], graph.inputs, settings),
  );
  const title = file ?? `the ${key === 'stimulus' ? 'stimulus' : 'other'} file`;
  // Each note takes a row of the screen from the pictures.
  const joined = notes.length > 0 ? [notes.join(' ')] : [];
  return { stimulus: stimulus.slice(0, settings.runs ?? Infinity), title, notes: joined };
}

function usualGenerator(graph: Graph, { generator }: StimulusSettings): Generator {
  return generator !== 'auto' ? generator : hasLoops(graph) ? 'small' : 'correlated';
}

function traced(
  graph: Graph,
  { runs }: StimulusSettings,
  { stimulus, title, notes }: Given,
): Traced {
  const trace = traceGraph(graph, stimulus, runs === null ? undefined : MOST_TRACE_WORK);
  const [made, { endless }] = [trace.stimulus.length, trace];
  const untried = stimulus.length - made - endless;
  const more = runs === null ? ' Give a number of runs to use more.' : '';
  return {
    trace,
    title,
    notes: [
      ...notes,
      ...(endless > 0
        ? [
            `Of ${title}, ${counted(endless, 'run')} in which a loop went on for too long ${endless === 1 ? 'is' : 'are'} left out.`,
          ]
        : []),
      ...(untried > 0
        ? [
            `Of ${title}, only the first ${grouped(made + endless)} of ${counted(stimulus.length, 'run')} fit the limit on work.${more}`,
          ]
        : []),
    ],
  };
}

/** The training stimulus, run through a graph with values. The trace may have no run. */
export function traceOf(graph: Graph, settings: StimulusSettings): Traced {
  const given = settings.stimulus
    ? fromFile(graph, settings, 'stimulus')
    : generated(graph, usualGenerator(graph, settings), settings, settings.stimulusSeed);
  return traced(graph, settings, given);
}

/** A stimulus that no binder has seen. */
export function otherTraceOf(graph: Graph, settings: StimulusSettings): Traced {
  const { otherStimulus, otherGenerator, stimulusSeed } = settings;
  if (otherStimulus) return traced(graph, settings, fromFile(graph, settings, 'otherStimulus'));
  const generator = otherGenerator === 'auto' ? usualGenerator(graph, settings) : otherGenerator;
  const given = generated(graph, generator, settings, stimulusSeed + 1);
  return traced(graph, settings, {
    ...given,
    title: `${given.title} with seed ${stimulusSeed + 1}`,
  });
}
