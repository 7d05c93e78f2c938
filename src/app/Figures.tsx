import type { ReactNode } from 'react';
import type { Output } from '../labs/lab';

/** The figures with their bounds, and the check that says most: the first that failed, or the last. */
export function Figures({ output: { figures, checks } }: { output: Output }): ReactNode {
  const check = checks.find(({ passed }) => !passed) ?? checks[checks.length - 1];
  const all = checks.map(
    ({ name, passed, detail }) => `${passed ? '✓' : '✗'} ${name}${detail ? `: ${detail}` : ''}`,
  );
  return (
    <dl className="figures card">
      {figures.map(({ label, value, quality, help }) => (
        <div key={label} title={help}>
          <dt>{label}</dt>
          <dd>
            <b>{value}</b>{' '}
            {quality && (
              <span className={quality === 'optimal' ? 'good' : undefined}>{quality}</span>
            )}
          </dd>
        </div>
      ))}
      <div className="checks" title={all.join('\n')}>
        <dt>
          {checks.filter(({ passed }) => passed).length} of {checks.length} checks pass
          {check.passed && check.detail && ` · ${check.detail}`}
        </dt>
        <dd className={check.passed ? 'good' : 'bad'}>
          <b>{check.passed ? `✓ ${check.name}` : `✗ Failed: ${check.name}`}</b>{' '}
          {!check.passed && check.detail}
        </dd>
      </div>
    </dl>
  );
}
