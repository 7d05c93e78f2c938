/** The settings of algebra, in a bar above the pictures. */
import type { ReactNode } from 'react';
import { clamp } from '../../../engine/core/arrays';
import { clipped } from '../../../engine/core/words';
import type { StageProps } from '../../view';
import type { Study } from './data';
import { FIELDS } from './part';

type Props = Pick<StageProps, 'settings' | 'changeSettings'>;

function Choice({
  name,
  settings,
  changeSettings,
}: Props & { name: 'order' | 'named' }): ReactNode {
  const { label, help, options } = FIELDS[name];
  const value = settings[name];
  return (
    <label title={help}>
      {label}
      <select
        aria-label={label}
        value={typeof value === 'string' ? value : undefined}
        onChange={({ target }) => changeSettings({ [name]: target.value })}
      >
        {Object.entries(options).map(([id, text]) => (
          <option key={id} value={id}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

interface TextProps extends Props {
  readonly name: 'variables' | 'eliminate' | 'prime';
  readonly placeholder: string;
}

function primeIn(text: string): number | null {
  const digits = text.replace(/\D/g, '');
  return digits ? clamp(Number(digits), FIELDS.prime.least, FIELDS.prime.most) : null;
}

/** It takes effect on Enter or on leaving, since half a name or a prime is mostly neither. */
function Entry({ name, placeholder, settings, changeSettings }: TextProps): ReactNode {
  const { label, help } = FIELDS[name];
  const value = settings[name];
  const shown = typeof value === 'object' ? '' : String(value);
  const commit = (text: string): void => {
    if (text !== shown) changeSettings({ [name]: name === 'prime' ? primeIn(text) : text });
  };
  return (
    <label title={help}>
      {label}
      <input
        key={shown}
        defaultValue={shown}
        placeholder={clipped(placeholder, 30)}
        maxLength={2000}
        spellCheck={false}
        onBlur={({ target }) => commit(target.value)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && commit(currentTarget.value)}
      />
    </label>
  );
}

export function Controls({ study, ...props }: Props & { study: Study }): ReactNode {
  const { operation, ring, eliminated } = study;
  return (
    <div className="run-inputs algebra-controls card">
      <Choice name="order" {...props} />
      {operation === 'eliminate' ? (
        <Entry name="eliminate" placeholder={eliminated.join(', ')} {...props} />
      ) : (
        <Entry name="variables" placeholder={ring.variables.join(', ')} {...props} />
      )}
      <Entry name="prime" placeholder={FIELDS.prime.empty} {...props} />
      <Choice name="named" {...props} />
    </div>
  );
}
