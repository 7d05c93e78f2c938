import type { ReactNode } from 'react';
import { placeIn } from '../labs/places';
import { changeSettings } from './session';
import { isIn } from './sources';
import { labOf, useApp } from './store';

const SHOWN_PROBLEMS = 3;

export function Problems({
  index,
  reveal,
}: {
  index: number;
  reveal?: (offset: number) => void;
}): ReactNode {
  const latest = useApp((state) => state.latest);
  const diagnostics = latest?.result.diagnostics.filter(isIn(index)) ?? [];
  // Screen readers announce only what comes into a region that was already there.
  if (!latest || diagnostics.length === 0) return <div role="status" />;
  const { remedies, diagnostics: all } = latest.result;
  return (
    <div className="problems" role="status">
      {diagnostics.slice(0, SHOWN_PROBLEMS).map((diagnostic, at) => {
        const { severity, message, span, setting } = diagnostic;
        const place = placeIn(latest.design, diagnostic);
        return (
          <p key={at} className={severity}>
            {setting && (
              <b>
                {labOf(latest).schema.fields[setting].label}
                {place && `, line ${place.line}:${place.column}`}.
              </b>
            )}
            {!setting && span && place && (
              <button className="link" disabled={!reveal} onClick={() => reveal?.(span.from)}>
                Line {place.line}:{place.column}
              </button>
            )}{' '}
            {message}
          </p>
        );
      })}
      {diagnostics.length > SHOWN_PROBLEMS && (
        <p>{diagnostics.length - SHOWN_PROBLEMS} more are marked in the source.</p>
      )}
      {all.at(-1) === diagnostics.at(-1) &&
        remedies?.map(({ label, settings }) => (
          <button key={label} onClick={() => changeSettings(settings)}>
            {label}
          </button>
        ))}
    </div>
  );
}
