import { type Claim, claimOf, replay, wordsIn } from '../../../engine/arith/claim';
import { findOperands } from '../../../engine/arith/operands';
import { prove } from '../../../engine/arith/prove';
import type { RewriteMove } from '../../../engine/arith/rewriter';
import { parseSpecification } from '../../../engine/arith/specification/parse';
import { wordsOf } from '../../../engine/arith/words';
import type { Circuit } from '../../../engine/circuit/circuit';
import { Deadline } from '../../../engine/core/budget';
import { inSetting } from '../../../engine/core/diagnostics';
import { type MoveLog, openLog, type Recorder } from '../../../engine/core/moves';
import { circuitOf } from '../../circuit-source';
import type { Design, JobContext, Result } from '../../lab';
import type { ProveData } from './data';
import { resultOf } from './output';
import type { ProveSettings } from './part';
import { techniquesIn } from './techniques';

const CLOCKED: Result<ProveData> = {
  status: 'invalid',
  diagnostics: [
    {
      severity: 'error',
      message:
        'This circuit has registers, so its outputs also depend on earlier inputs. Set match to circuit.',
    },
  ],
  remedies: [{ label: 'Match it over time', settings: { match: 'circuit' } }],
};

/** What the settings claim of a circuit, and the words that it is about. */
export function claimUnder(
  settings: ProveSettings,
  circuit: Circuit,
): Pick<ProveData, 'words' | 'agreement'> & { claim: Claim } {
  const signed = settings.signed || circuit.intent?.signed;
  const reading = { signed, overrides: settings.words };
  const asked = settings.spec.trim().toLowerCase();
  const found =
    asked === 'multiply' || asked === 'add' ? findOperands(circuit, asked, reading) : undefined;
  const words = found?.words ?? wordsOf(circuit, reading);
  const equations = inSetting('spec', () =>
    parseSpecification(found?.specification ?? settings.spec),
  );
  // An adder without a carry out is still an adder, so these two may wrap. The verdict says so.
  const claim = claimOf(circuit, words, equations, settings.wrap || found !== undefined);
  return { claim, words, agreement: found?.agreement };
}

export async function runJob(design: Design, context: JobContext): Promise<Result<ProveData>> {
  // Settings are checked against the schema on their way in.
  const settings = design.settings as ProveSettings;
  const { circuit, warnings } = await circuitOf(design.sources[0], settings, context);
  if (circuit.latches.length > 0) return CLOCKED;
  const without = inSetting('without', () => techniquesIn(settings.without));
  const { claim, words, agreement } = claimUnder(settings, circuit);

  context.report?.({ message: 'Rewriting' });
  let log: MoveLog<RewriteMove> = { moves: [], total: 0 };
  const nextRecorder = (): Recorder<RewriteMove> | undefined => {
    const [opened, record] = openLog<RewriteMove>(context.recording);
    log = opened;
    return record;
  };
  const deadline = new Deadline(settings.timeLimit);
  const proof = prove(claim, { without, mostTerms: settings.termLimit, deadline, nextRecorder });
  const { answer } = proof;
  const data: ProveData = {
    kind: 'prove',
    circuit,
    words,
    used: wordsIn(claim),
    agreement,
    goals: claim.goals,
    without,
    ...proof,
    sides: answer.verdict === 'refuted' ? replay(claim, answer.counterexample) : undefined,
    moves: log.moves,
  };
  const result = resultOf(data, claim, settings);
  return { ...result, diagnostics: [...warnings, ...result.diagnostics] };
}
