import type { ReactNode } from 'react';
import type { StageProps } from '../../../view';
import { STIMULUS_FIELDS } from './settings';

interface Props extends Pick<StageProps, 'settings' | 'changeSettings'> {
  readonly name: 'generator' | 'otherGenerator' | 'edge' | 'unknownBits' | 'radix';
}

/** One of the stimulus's choices, where it is needed and not in the form of all settings. */
export function SettingChoice({ name, settings, changeSettings }: Props): ReactNode {
  const { label, options } = STIMULUS_FIELDS[name];
  const value = settings[name];
  return (
    <select
      aria-label={label}
      value={typeof value === 'string' ? value : ''}
      onChange={({ target }) => changeSettings({ [name]: target.value })}
    >
      {Object.entries(options).map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}
