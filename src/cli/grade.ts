/** `synthscope run FILE... --csv OUT`: a row for each attempt, with its score worked out afresh. */
import { InputError } from '../engine/core/diagnostics';
import { counted } from '../engine/core/words';
import { csvTextLine } from '../engine/formats/csv';
import { attemptOf, stageOf } from '../labs/exercises';
import { findLab } from '../labs/registry';
import type { Saved } from '../labs/saved';
import { execute, printable } from './execute';
import { writeWhole } from './files';
import type { Arguments } from './flags';
import { type HandIn, handInsOf } from './hand-ins';
import { targetsOf } from './lab-command';

const COLUMNS =
  'student place exercise file problem score complete progress measure value best bound ownMoves helpedMoves illegalMoves hints error'.split(
    ' ',
  );

type Row = Readonly<Record<string, unknown>>;

/** The exercises that were attempted, or else the one that the link opens on. */
function kindsOf({ design, position }: Saved): string[] {
  const kinds = findLab(design.lab)?.exercises?.map(({ kind }) => kind) ?? [];
  const attempted = kinds.filter((kind) => attemptOf(design.settings, kind) !== '');
  return attempted.length > 0
    ? attempted
    : kinds.filter((kind) => stageOf(kind) === position?.stage);
}

async function rowsOf({ place, load }: HandIn): Promise<Row[]> {
  const saved = load();
  const kinds = kindsOf(saved);
  if (kinds.length === 0) throw new InputError('This link holds no attempt at an exercise.');
  const { sources, settings } = saved.design;
  // A time limit of the student's choice could weaken the standard, or hold up the rest.
  const design = { ...saved.design, settings: { ...settings, timeLimit: null } };
  const rows: Row[] = [];
  for (const exercise of kinds) {
    const { json } = await execute({
      design,
      studies: [stageOf(exercise)],
      places: sources.map(() => place),
    });
    rows.push({ exercise, file: sources[0].name, ...json });
  }
  return rows;
}

function cellOf(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'string' || typeof value === 'number' ? printable(String(value)) : '';
}

export async function gradeLinks(given: Arguments): Promise<number> {
  if (given.flags.has('json')) throw new InputError('Give --csv or --json, not both.');
  const targets = targetsOf({ outputs: { csv: 'the grades' } }, given);
  const rows: Row[] = [];
  for (const handIn of given.positionals.flatMap(handInsOf)) {
    // Whatever one link does, even to a fault of our own, the others are still graded.
    const graded = await rowsOf(handIn).catch((error: unknown) => [
      { error: error instanceof Error ? error.message : String(error) },
    ]);
    rows.push(...graded.map((row) => ({ ...row, student: handIn.student, place: handIn.place })));
  }
  const table = [COLUMNS, ...rows.map((row) => COLUMNS.map((column) => cellOf(row[column])))]
    .map(csvTextLine)
    .join('');
  // Excel takes a file for UTF-8 only if it starts with a byte-order mark.
  for (const { path } of targets)
    if (path === '-') process.stdout.write(table);
    else writeWhole(path, `\ufeff${table}`);
  const faulty = rows.filter(({ error }) => error);
  for (const { place, error } of faulty) console.error(`${cellOf(place)}:1:1: ${cellOf(error)}`);
  console.error(
    `Graded ${counted(rows.length - faulty.length, 'attempt')}${faulty.length > 0 ? `; ${faulty.length} could not be graded` : ''}.`,
  );
  return faulty.length > 0 ? 2 : 0;
}
