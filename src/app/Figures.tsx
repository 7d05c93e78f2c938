import type { ReactNode } from 'react';
import type { Output } from '../labs/lab';

const GOOD_QUALITIES = ['optimal', 'proved', 'exact'];

/** The figures with their bounds, and the check that says most: the first that failed, or the last. */
export function Figures({ output: { figures, checks } }: { output: Output }): ReactNode {
  const check = checks.find(({ passed }) => !passed) ?? checks.at(-1);
  const all = checks.map(
    ({ name, passed, detail }) => `${passed ? '✓' : '✗'} ${name}${detail ? `: ${detail}` : ''}`,
  );
  const passing = checks.filter(({ passed }) => passed).length;
  return (
    <dl className="figures card">
      {figures.map(({ label, value, quality, verdict, help }) => (
        <div key={label} title={help} className={verdict && `verdict ${verdict}`}>
          <dt>{label}</dt>
          <dd>
            <b>{value}</b>{' '}
            {quality && (
              <span className={GOOD_QUALITIES.includes(quality) ? 'good' : undefined}>
                {quality}
              </span>
            )}
          </dd>
        </div>
      ))}
      {check && (
        <div className="checks" title={all.join('\n')}>
          <dt>
            {checks.length === 1 && check.passed
              ? '1 check passes'
              : `${passing} of ${checks.length} checks pass`}
            {check.passed && check.detail && ` · ${check.detail}`}
          </dt>
          <dd className={check.passed ? 'good' : 'bad'}>
            <b>{check.passed ? `✓ ${check.name}` : `✗ Failed: ${check.name}`}</b>{' '}
            {!check.passed && check.detail}
          </dd>
        </div>
      )}
    </dl>
  );
}
