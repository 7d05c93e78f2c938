import { type ReactNode, useId, useState } from 'react';
import { describeType } from '../../engine/behavior/types';
import { counted } from '../../engine/core/words';
import { readPairs, writePairs } from '../../engine/stimulus/mapping';
import type { Contents } from '../../engine/stimulus/sampling';
import type { IntakeFormProps } from '../intake-form';
import { SettingChoice } from './power/stimulus/SettingChoice';
import { STIMULUS_FIELDS } from './power/stimulus/settings';

const NOUNS = { csv: 'column', vcd: 'signal', wav: 'channel' };

interface NameProps {
  readonly label: string;
  readonly hint: string;
  readonly value: string;
  readonly usual: string;
  readonly isWanting?: boolean;
  readonly list: string;
  readonly names: ReadonlySet<string>;
  readonly onChange: (value: string) => void;
}

/** A name from the list takes effect at once, and other text on Enter or on leaving the box. */
function NameRow({
  label,
  hint,
  value,
  usual,
  isWanting,
  list,
  names,
  onChange,
}: NameProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const commit = (text = typed): void => {
    if (text !== undefined && text.trim() !== value) onChange(text.trim());
  };
  return (
    <label>
      <span title={hint}>{label}</span>
      <input
        list={list}
        placeholder={usual}
        aria-invalid={isWanting && !value}
        spellCheck={false}
        maxLength={500}
        value={typed ?? value}
        onChange={({ target }) => {
          setTyped(target.value);
          if (names.has(target.value)) commit(target.value);
        }}
        onBlur={() => {
          commit();
          setTyped(undefined);
        }}
        onKeyDown={({ key }) => key === 'Enter' && commit()}
      />
    </label>
  );
}

/** Maps the signals, columns or channels of a stimulus file to the inputs, and picks the clock. */
export function IntakeForm({
  contents,
  settings,
  changeSettings,
}: IntakeFormProps<Contents>): ReactNode {
  const { format, sources, inputs, usualClock } = contents;
  const [allList, bitList] = [useId(), useId()];
  const names = new Set([...sources.map(({ name }) => name), 'none']);
  const textOf = (key: string): string => (typeof settings[key] === 'string' ? settings[key] : '');
  const given = readPairs(textOf('signals'));
  const pairs = new Map(inputs.map(({ name }) => [name, given.get(name) ?? '']));
  const choice = (key: 'edge' | 'unknownBits' | 'radix'): ReactNode => (
    <label>
      <span title={STIMULUS_FIELDS[key].help}>{STIMULUS_FIELDS[key].label}</span>
      <SettingChoice name={key} {...{ settings, changeSettings }} />
    </label>
  );
  const bit = (key: 'clock' | 'sampleWhen', usual: string): ReactNode => (
    <NameRow
      label={STIMULUS_FIELDS[key].label}
      hint={STIMULUS_FIELDS[key].help}
      value={textOf(key)}
      list={bitList}
      onChange={(value) => changeSettings({ [key]: value })}
      {...{ usual, names }}
    />
  );
  return (
    <>
      <p>
        Give each input a {NOUNS[format]}
        {format === 'vcd' && ', a slice such as bus[15:8],'} or a constant. An empty box takes the
        one that it shows.
      </p>
      {inputs.map(({ name, type, usual }) => (
        <NameRow
          key={name}
          label={name}
          hint={describeType(type)}
          value={pairs.get(name) ?? ''}
          usual={usual ?? `choose a ${NOUNS[format]}`}
          isWanting={!usual}
          list={allList}
          names={names}
          onChange={(value) => changeSettings({ signals: writePairs(pairs.set(name, value)) })}
        />
      ))}
      {format !== 'wav' && <hr />}
      {format === 'csv' && choice('radix')}
      {format === 'vcd' && (
        <>
          {bit('clock', usualClock ?? 'none: at every change')}
          {choice('edge')}
          {bit('sampleWhen', 'always')}
          {choice('unknownBits')}
        </>
      )}
      <datalist id={allList}>
        {sources.map(({ name, bits }, at) => (
          <option key={at} value={name}>
            {bits && counted(bits, 'bit')}
          </option>
        ))}
      </datalist>
      <datalist id={bitList}>
        {sources.map(({ name, bits }, at) => bits === 1 && <option key={at} value={name} />)}
      </datalist>
    </>
  );
}
