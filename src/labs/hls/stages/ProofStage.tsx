import type { ReactNode } from 'react';
import { Message, Pane, Panes } from '../../../pictures/Pane';
import { useFocus } from '../../../pictures/selection';
import type { StageProps } from '../../view';
import type { HlsData } from '../data';
import { MatchGraph } from '../pictures/MatchGraph';
import type { Comparison, ProofStudy } from '../studies/proof';
import './proof.css';

/** `3*x^2` as 3·x². */
function Polynomial({ text }: { text: string }): ReactNode {
  const parts = text
    .replaceAll('*', '·')
    .replaceAll('-', '−')
    .split(/\^(\d+)/);
  return parts.map((part, at) => (at % 2 === 1 ? <sup key={at}>{part}</sup> : part));
}

function Forms({ name, compared }: { name: string; compared: Comparison }): ReactNode {
  const { bits, source, datapath, equal } = compared;
  return (
    <dl className="normal-forms scrolls" tabIndex={0}>
      <dt>Datapath</dt>
      <dd>
        <Polynomial text={datapath} />
      </dd>
      <dt>Source</dt>
      <dd>{source === undefined ? 'has no such operation' : <Polynomial text={source} />}</dd>
      <dt>{name}</dt>
      <dd className={source === undefined ? undefined : equal ? 'good' : 'bad'}>
        {source === undefined ? 'is taken' : equal ? 'the same' : 'not the same'} modulo 2
        <sup>{bits}</sup>
      </dd>
    </dl>
  );
}

export function ProofStage({
  move,
  subject,
  study,
}: StageProps<HlsData> & { study: ProofStudy }): ReactNode {
  const { moves, comparisons, unrolled, written, tellings, proof } = study;
  const isEnd = move >= tellings.length - 1;
  const firstClaim = unrolled.length - proof.byWords.length;
  const equal = new Map<string, boolean>();
  const compared = new Map<string, { name: string; compared: Comparison }>();
  moves.slice(0, isEnd ? undefined : move).forEach((each, at) => {
    if (each.kind !== 'use' && each.kind !== 'claim') return;
    const node = unrolled[each.kind === 'use' ? each.use : firstClaim + each.claim];
    const comparison = comparisons[at];
    const isMatched = each.equal || (isEnd && each.kind === 'claim' && proof.verdict === 'proved');
    if (isMatched || each.kind === 'claim' || comparison?.source !== undefined)
      equal.set(node.subject, isMatched);
    if (comparison)
      compared.set(node.subject, { name: node.partner ?? node.name, compared: comparison });
  });
  const firstOutput = unrolled.at(firstClaim + Math.max(0, proof.byWords.indexOf(false)));
  const shown = compared.get(useFocus(subject) ?? firstOutput?.subject ?? '');
  return (
    <Panes
      main={
        <>
          <Pane title="Datapath, unrolled">
            <MatchGraph nodes={unrolled} equal={equal} current={subject} hasSteps />
          </Pane>
          <Pane title="Normal forms" fixedHeight={122}>
            {shown ? (
              <Forms {...shown} />
            ) : (
              <Message>Step on, or click a matched node, to see its polynomial.</Message>
            )}
          </Pane>
        </>
      }
      side={
        <Pane
          title="Graph of the source"
          caption="Green is proved equal. A formula in brackets is one unknown."
        >
          <MatchGraph nodes={written} equal={equal} current={subject} />
        </Pane>
      }
    />
  );
}
