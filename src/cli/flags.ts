import { parseArgs, type ParseArgsConfig } from 'node:util';
import { InputError } from '../engine/core/diagnostics';
import { listed } from '../engine/core/words';
import {
  describeField,
  type Field,
  flagOf,
  initialSettings,
  isValid,
  type Schema,
  type Settings,
  type SettingValue,
} from '../labs/settings';

type Options = NonNullable<ParseArgsConfig['options']>;

export interface Arguments {
  readonly positionals: readonly string[];
  /** Every value given for each flag, in order. A switch has an empty one. */
  readonly flags: ReadonlyMap<string, readonly string[]>;
}

/** Names the flags that begin as a mistaken one does, or with which it begins. */
function adviceOn(name: string, known: readonly string[]): string {
  const alike = known
    .filter((each) => Math.min(each.length, name.length) > 2)
    .filter((each) => each.startsWith(name) || name.startsWith(each))
    .map((each) => `--${each}`);
  return alike.length > 0 ? `Did you mean ${listed(alike, 'or')}?` : '--help lists them.';
}

/** Splits a command line. `switches` take no value, and `valued` take one. */
export function readArguments(
  args: readonly string[],
  switches: readonly string[],
  valued: readonly string[],
): Arguments {
  const options: Options = Object.fromEntries(valued.map((name) => [name, { type: 'string' }]));
  const positionals: string[] = [];
  const flags = new Map<string, string[]>();
  for (const token of parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'positional') positionals.push(token.value);
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (valued.includes(name)) {
      if (value === undefined || (!token.inlineValue && value.startsWith('--')))
        throw new InputError(`${rawName} needs a value.`);
    } else if (!switches.includes(name)) {
      throw new InputError(
        `There is no flag ${rawName}. ${adviceOn(name, [...valued, ...switches])}`,
      );
    } else if (value !== undefined) {
      throw new InputError(`${rawName} takes no value.`);
    }
    flags.set(name, [...(flags.get(name) ?? []), value ?? '']);
  }
  return { positionals, flags };
}

export function switchesOf({ fields }: Schema): string[] {
  return Object.entries(fields).flatMap(([key, { kind }]) =>
    kind === 'toggle' ? [flagOf(key), `no-${flagOf(key)}`] : [],
  );
}

export function valuedFlagsOf({ fields }: Schema): string[] {
  return Object.entries(fields).flatMap(([key, { kind }]) =>
    kind === 'toggle' ? [] : flagOf(key),
  );
}

function numberIn(text = ''): number {
  return text.trim() === '' ? NaN : Number(text);
}

function valueOf(field: Field, given: readonly string[]): unknown {
  const entries = given
    .flatMap((text) => text.split(','))
    .map((entry) => entry.trim().toLowerCase());
  if (field.kind === 'row-toggles') return entries;
  if (field.kind === 'text') return given.join(',');
  if (field.kind === 'number') return numberIn(given.at(-1));
  if (field.kind !== 'row-numbers') return given.at(-1);
  return Object.fromEntries(
    entries.map((entry) => [entry.split('=')[0].trim(), numberIn(/=(.*)/.exec(entry)?.[1])]),
  );
}

/**
 * `usual` holds for the flags that are not given, before the initial settings do. Settings that are
 * files are left to the caller.
 */
export function settingsFrom(schema: Schema, { flags }: Arguments, usual: Settings = {}): Settings {
  const settings: Record<string, SettingValue> = { ...initialSettings(schema), ...usual };
  for (const [key, field] of Object.entries(schema.fields)) {
    const given = flags.get(flagOf(key));
    if (field.kind === 'toggle') {
      settings[key] = !flags.has(`no-${flagOf(key)}`) && (!!given || settings[key]);
    } else if (given && field.kind !== 'file') {
      const value = valueOf(field, given);
      if (!isValid(field, value))
        throw new InputError(
          `--${flagOf(key)} takes ${describeField(field)}, not "${given.join(',')}".`,
        );
      settings[key] = value;
    }
  }
  return settings;
}

/** A warning for each flag that was given without the others that it needs. */
export function idleFlags({ fields }: Schema, { flags }: Arguments, settings: Settings): string[] {
  return Object.entries(fields).flatMap(([key, { needs, when }]) =>
    needs && flags.has(flagOf(key)) && !when?.(settings)
      ? `synthscope: warning: --${flagOf(key)} has no effect without ${needs}.`
      : [],
  );
}
