import { Fragment, lazy, type ReactNode, Suspense, useState } from 'react';
import { InputError } from '../engine/core/diagnostics';
import {
  type Entry,
  type Field,
  type Schema,
  sectionsOf,
  type Settings,
  type SettingValue,
  withoutLostRows,
} from '../labs/settings';
import { NumberInput } from './NumberInput';
import { changeSettings } from './session';
import { labOf, useApp } from './store';

const FileSetting = lazy(() => import('./FileSetting'));

const isPerRow = ([, { kind }]: Entry): boolean => kind === 'row-numbers' || kind === 'row-toggles';

/** The work's result, or the complaint about the input that stopped it. */
function attempt<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Text takes effect on Enter or on leaving the box, since half of it may rename a row. */
function TextControl({
  name,
  label,
  example,
  schema,
  settings,
}: {
  name: string;
  label: string;
  example: string;
  schema: Schema;
  settings: Settings;
}): ReactNode {
  const [typed, setTyped] = useState<string>();
  const commit = (): void => {
    if (typed === undefined) return;
    const changed = { ...settings, [name]: typed };
    const tidied = attempt(() => withoutLostRows(schema, changed));
    changeSettings(tidied instanceof InputError ? changed : tidied);
    setTyped(undefined);
  };
  const value = settings[name];
  return (
    <input
      aria-label={label}
      placeholder={`e.g. ${example}`}
      spellCheck={false}
      maxLength={2000}
      value={typed ?? (typeof value === 'string' ? value : '')}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={commit}
      onKeyDown={({ key }) => key === 'Enter' && commit()}
    />
  );
}

function Control({
  entry: [name, field],
  schema,
  settings,
}: {
  entry: Entry;
  schema: Schema;
  settings: Settings;
}): ReactNode {
  const value = settings[name];
  const set = (changed: SettingValue): void => changeSettings({ [name]: changed });
  switch (field.kind) {
    case 'choice':
      return (
        <select
          aria-label={field.label}
          value={typeof value === 'string' ? value : ''}
          onChange={({ target }) => set(target.value)}
        >
          {Object.entries(field.options).map(([option, label]) => (
            <option key={option} value={option}>
              {label}
            </option>
          ))}
        </select>
      );
    case 'number':
      return (
        <NumberInput {...field} value={typeof value === 'number' ? value : null} onChange={set} />
      );
    case 'text':
      return (
        <TextControl {...{ name, schema, settings }} label={field.label} example={field.example} />
      );
    case 'file':
      return (
        <Suspense fallback={<span>{field.empty}</span>}>
          <FileSetting {...{ name, field }} text={typeof value === 'string' ? value : ''} />
        </Suspense>
      );
    default:
      return (
        <input
          type="checkbox"
          aria-label={field.label}
          checked={value === true}
          onChange={({ target }) => set(target.checked)}
        />
      );
  }
}

function RowControl({
  entry: [name, field],
  row,
  label,
  value,
}: {
  entry: Entry;
  row: string;
  label: string;
  value: SettingValue;
}): ReactNode {
  if (field.kind === 'row-numbers') {
    const numbers = new Map<string, number>(Object.entries(value ?? {}));
    const set = (number: number | null): void => {
      const others = [...numbers].filter(([each]) => each !== row);
      changeSettings({
        [name]: Object.fromEntries(number === null ? others : [...others, [row, number]]),
      });
    };
    return <NumberInput {...field} label={label} value={numbers.get(row) ?? null} onChange={set} />;
  }
  const ticked: readonly string[] = Array.isArray(value) ? value : [];
  const toggled = ticked.includes(row) ? ticked.filter((each) => each !== row) : [...ticked, row];
  return (
    <input
      type="checkbox"
      aria-label={label}
      checked={ticked.includes(row)}
      onChange={() => changeSettings({ [name]: toggled })}
    />
  );
}

function Fields({
  entries,
  schema,
  settings,
}: {
  entries: readonly Entry[];
  schema: Schema;
  settings: Settings;
}): ReactNode {
  const columns = entries.filter(isPerRow);
  const rows = attempt(() => schema.rows?.(settings) ?? []);
  return (
    <>
      {columns.length > 0 && !(rows instanceof InputError) && (
        <table className="setting-rows">
          <thead>
            <tr>
              <td />
              {columns.map(([name, { label, help }]) => (
                <th key={name} title={help}>
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.name}>
                <th scope="row">{row.label}</th>
                {columns.map((entry) => (
                  <td key={entry[0]}>
                    <RowControl
                      entry={entry}
                      row={row.name}
                      label={`${row.label}: ${entry[1].label.toLowerCase()}`}
                      value={settings[entry[0]]}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div className="setting-list">
        {entries
          .filter((entry) => !isPerRow(entry))
          .map((entry) => (
            <Fragment key={entry[0]}>
              <span title={entry[1].help}>{entry[1].label}</span>
              <Control {...{ entry, schema, settings }} />
            </Fragment>
          ))}
      </div>
    </>
  );
}

export function SettingsForm(): ReactNode {
  const { id, schema } = useApp(labOf);
  const settings = useApp((state) => state.design.settings);
  const stage = useApp((state) => state.position.stage);
  const faulty = useApp(({ latest }) => latest?.result.diagnostics[0]?.setting);
  const entries = Object.entries(schema.fields).filter(
    ([key, { when, stages }]) =>
      (when?.(settings) ?? true) && (key === faulty || (stages?.includes(stage) ?? true)),
  );
  const placed = (place: Field['place']): Entry[] =>
    entries.filter(([, field]) => field.place === place);
  const rare = sectionsOf(placed('rare')).map(([heading, section]) => (
    <Fragment key={heading}>
      {heading && <h3>{heading}</h3>}
      <Fields entries={section} {...{ schema, settings }} />
    </Fragment>
  ));
  return (
    <details className="settings" open>
      <summary className="pane-head">
        <h2>Settings</h2>
      </summary>
      <div key={id} className="settings-body">
        <Fields entries={placed(undefined)} {...{ schema, settings }} />
        {placed(undefined).length === 0 ? (
          rare
        ) : (
          <details hidden={placed('rare').length === 0}>
            <summary>More settings</summary>
            {rare}
          </details>
        )}
      </div>
    </details>
  );
}
