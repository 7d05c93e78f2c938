import * as v from 'valibot';
import { InputError } from '../engine/core/diagnostics';
import { clipped, listed } from '../engine/core/words';

export type SettingValue =
  | string
  | number
  | boolean
  | null
  | readonly string[]
  | Readonly<Record<string, number>>;
export type Settings = Readonly<Record<string, SettingValue>>;

interface Described {
  readonly label: string;
  readonly help: string;
  /** Rare settings fold away; a hidden one is set from a picture. */
  readonly place?: 'rare' | 'hidden';
  /** Stays as it is when another file is opened in the same lab. */
  readonly kept?: boolean;
  /** What a stored design without the setting gets, if `initial` would change its result. */
  readonly formerly?: SettingValue;
  /** Shows the setting only while it has an effect. */
  readonly when?: (settings: Settings) => boolean;
  /** The flags that make `when` true. Given without them, the flag draws a warning. */
  readonly needs?: string;
  /** The only stages that read it. The form leaves it out on the others. */
  readonly stages?: readonly string[];
  /** Its heading in the help, and among the rare settings of the form. */
  readonly section?: string;
}

interface Bounded {
  readonly least: number;
  readonly most: number;
}

export type Field = Described &
  (
    | {
        readonly kind: 'choice';
        readonly options: Readonly<Record<string, string>>;
        readonly initial: string;
      }
    /** `empty` says what no number means; without it a number is required. */
    | (Bounded & {
        readonly kind: 'number';
        readonly initial: number | null;
        readonly empty?: string;
        readonly fractional?: boolean;
      })
    | { readonly kind: 'toggle'; readonly initial: boolean }
    | { readonly kind: 'text'; readonly initial: string; readonly example: string }
    /** The text of a file. Its flag takes a path; `empty` says what the initial text stands for. */
    | {
        readonly kind: 'file';
        readonly initial: string;
        readonly empty: string;
        /** A file with one of these endings goes to this setting when it is opened in the lab. */
        readonly extensions: readonly string[];
        /** The settings that the lab's intake reads. When one changes, it reads the file again. */
        readonly readBy?: readonly string[];
        /** The stage that shows what a newly opened file holds. */
        readonly stage?: string;
      }
    /** A number, or a tick, for each of the schema's rows. `empty` stands for a missing number. */
    | (Bounded & { readonly kind: 'row-numbers'; readonly empty: string })
    | { readonly kind: 'row-toggles' }
  );

/** A lab's settings, written once. The form, the flags, the help and link validation read it. */
export interface Schema {
  readonly fields: Readonly<Record<string, Field>>;
  /** The rows of the per-row fields, which may depend on other settings. */
  readonly rows?: (
    settings: Settings,
  ) => readonly { readonly name: string; readonly label: string }[];
}

type ValueOf<F> = F extends { kind: 'choice'; options: infer Options }
  ? keyof Options & string
  : F extends { kind: 'number' }
    ? F extends { empty: string }
      ? number | null
      : number
    : F extends { kind: 'toggle' }
      ? boolean
      : F extends { kind: 'text' | 'file' }
        ? string
        : F extends { kind: 'row-numbers' }
          ? Readonly<Record<string, number>>
          : readonly string[];

export type SettingsOf<Fields> = { readonly [Key in keyof Fields]: ValueOf<Fields[Key]> };

export const MOST_TEXT_LENGTH = 20_000;

export const TIME_LIMIT = {
  kind: 'number',
  label: 'Time limit (s)',
  help: 'Lets searches use this much time, instead of their fixed amount of work',
  least: 0.01,
  most: 86_400,
  fractional: true,
  initial: null,
  empty: 'none',
  place: 'rare',
} as const satisfies Field;

export type Entry = readonly [key: string, field: Field];

/** The fields, each with these properties unless it has its own. */
export function fieldsWith(
  shared: Pick<Described, 'stages' | 'section'>,
  fields: Schema['fields'],
): Schema['fields'] {
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [key, { ...shared, ...field }]),
  );
}

/** The entries under each heading. Those without one come first, under ''. */
export function sectionsOf(entries: readonly Entry[]): [heading: string, entries: Entry[]][] {
  const sections = new Map<string, Entry[]>([['', []]]);
  for (const entry of entries) {
    const { section = '' } = entry[1];
    sections.set(section, [...(sections.get(section) ?? []), entry]);
  }
  return [...sections];
}

export function flagOf(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function initialSettings({ fields }: Schema): Settings {
  const initialOf = (field: Field): SettingValue =>
    'initial' in field ? field.initial : field.kind === 'row-numbers' ? {} : [];
  return Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, initialOf(field)]));
}

function validatorOf(field: Field): v.GenericSchema<unknown, SettingValue> {
  const bounded = ({ least, most }: Bounded, fractional = false): v.GenericSchema<number> =>
    v.pipe(
      v.number(),
      v.check(
        (value) => value >= least && value <= most && (fractional || Number.isInteger(value)),
      ),
    );
  switch (field.kind) {
    case 'choice':
      return v.picklist(Object.keys(field.options));
    case 'number':
      return field.empty
        ? v.nullable(bounded(field, field.fractional))
        : bounded(field, field.fractional);
    case 'toggle':
      return v.boolean();
    case 'text':
      return v.pipe(v.string(), v.maxLength(MOST_TEXT_LENGTH));
    case 'file':
      return v.string();
    case 'row-numbers':
      return v.pipe(
        v.custom<Record<string, unknown>>((value) => !Array.isArray(value)),
        v.record(v.string(), bounded(field)),
      );
    default:
      return v.array(v.string());
  }
}

/** What a field takes, in words. */
export function describeField(field: Field): string {
  switch (field.kind) {
    case 'choice':
      return listed(Object.keys(field.options), 'or');
    case 'number':
      return `a ${field.fractional ? '' : 'whole '}number from ${field.least} to ${field.most}`;
    case 'toggle':
      return 'true or false';
    case 'text':
      return `text such as ${field.example}`;
    case 'file':
      return 'the text of a file';
    case 'row-numbers':
      return `NAME=N pairs with commas between, each N a whole number from ${field.least} to ${field.most}`;
    default:
      return 'names with commas between';
  }
}

export function isValid(field: Field, value: unknown): value is SettingValue {
  return v.is(validatorOf(field), value);
}

/** Checks stored settings, and fills in those that are not given. */
export function checkSettings(schema: Schema, given: Readonly<Record<string, unknown>>): Settings {
  const settings = { ...initialSettings(schema) };
  for (const [key, { formerly }] of Object.entries(schema.fields))
    if (formerly !== undefined) settings[key] = formerly;
  for (const [key, value] of Object.entries(given)) {
    if (!Object.hasOwn(schema.fields, key)) {
      throw new InputError(
        `There is no setting ${clipped(key, 40)}. A newer Synthscope may have it.`,
      );
    }
    const field = schema.fields[key];
    if (!isValid(field, value))
      throw new InputError(`The setting ${flagOf(key)} takes ${describeField(field)}.`);
    settings[key] = value;
  }
  return settings;
}

/** Drops the entries for rows that no longer exist. */
export function withoutLostRows(schema: Schema, settings: Settings): Settings {
  const names = new Set(schema.rows?.(settings).map(({ name }) => name));
  const kept = Object.entries(settings).map(([key, value]): [string, SettingValue] => {
    if (typeof value !== 'object' || value === null) return [key, value];
    if (Array.isArray(value)) return [key, value.filter((name: string) => names.has(name))];
    return [key, Object.fromEntries(Object.entries(value).filter(([name]) => names.has(name)))];
  });
  return Object.fromEntries(kept);
}
