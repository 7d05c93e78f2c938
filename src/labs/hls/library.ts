import { InputError, inSetting } from '../../engine/core/diagnostics';
import { clipped, listed } from '../../engine/core/words';
import type { Library } from '../../engine/schedule/from-graph';
import { PART } from '../../engine/schedule/problem';

const MOST_CLASSES = 16;
const CLASS_NAME = /^[a-z][a-z_]{0,15}$/;
/** Registers, flags and the controller have these; objects have the last two. */
const TAKEN_NAMES = new Set(['r', 'flag', 'controller', 'constructor', 'prototype']);
const CLASS_LABELS = new Map(Object.entries({ mul: 'Multipliers', alu: 'ALUs' }));

export interface ClassSettings {
  readonly classes: string;
  readonly units: Readonly<Record<string, number>>;
  readonly cycles: Readonly<Record<string, number>>;
  readonly area: Readonly<Record<string, number>>;
  readonly pipelined: readonly string[];
}

export function classLabel(name: string): string {
  if (name.endsWith(PART)) return `${classLabel(name.slice(0, -PART.length))}, narrow`;
  return CLASS_LABELS.get(name) ?? name;
}

/** The classes in order, and the class of each kind of operation that the user has placed. */
export function readClasses(text: string): { names: string[]; classOfKind: Map<string, string> } {
  const names = new Set(['mul', 'alu']);
  const classOfKind = new Map<string, string>();
  for (const entry of text
    .toLowerCase()
    .split(/[,;]/)
    .filter((each) => each.trim())) {
    const [name, kinds = '', extra] = entry.split(/[=:]/).map((part) => part.trim());
    const members = kinds.split(/[+\s]+/).filter(Boolean);
    if (members.length === 0 || extra !== undefined) {
      throw new InputError(
        `Write each unit class as a name and its operations, such as adder=add+sub, not "${clipped(entry.trim(), 40)}".`,
      );
    }
    if (!CLASS_NAME.test(name) || TAKEN_NAMES.has(name)) {
      throw new InputError(
        `"${clipped(name, 40)}" cannot name a unit class. Use another name, of up to 16 letters and no digits.`,
      );
    }
    if (names.add(name).size > MOST_CLASSES)
      throw new InputError(`There can be at most ${MOST_CLASSES} unit classes.`);
    for (const kind of members) {
      if ((classOfKind.get(kind) ?? name) !== name)
        throw new InputError(`${kind} is in two unit classes. Keep it in one.`);
      classOfKind.set(kind, name);
    }
  }
  return { names: [...names], classOfKind };
}

function checkClasses(given: readonly string[], names: readonly string[]): void {
  const unknown = given.find((name) => !names.includes(name));
  if (unknown === undefined) return;
  throw new InputError(
    `There is no unit class "${clipped(unknown, 40)}". The classes are ${listed(names)}; --classes defines more.`,
  );
}

export function libraryOf({ classes, units, cycles, area, pipelined }: ClassSettings): Library {
  const { names, classOfKind } = inSetting('classes', () => readClasses(classes));
  for (const [key, numbers] of Object.entries({ units, cycles, area }))
    inSetting(key, () => checkClasses(Object.keys(numbers), names));
  inSetting('pipelined', () => checkClasses(pipelined, names));
  const usual = (kind: string): string =>
    kind === 'mul' || kind === 'div' || kind === 'rem' ? 'mul' : 'alu';
  return {
    classes: names.map((name) => {
      return {
        name,
        limit: units[name] ?? Infinity,
        cycles: cycles[name] ?? 1,
        area: area[name] ?? 1,
        pipelined: pipelined.includes(name),
      };
    }),
    classOf: (kind) => names.indexOf(classOfKind.get(kind) ?? usual(kind)),
  };
}
