import { ADDERS, FAMILIES, FAMILY_NAMES, TREES } from '../engine/circuit/generators/recipe';
import { listed } from '../engine/core/words';
import { CIRCUIT_FIELDS, CIRCUIT_OUTPUTS, takesCircuits } from '../labs/circuit-settings';
import type { Lab } from '../labs/lab';
import { LABS } from '../labs/registry';
import { type Field, flagOf, sectionsOf } from '../labs/settings';

const COLUMN = 28;
const WIDTH = 100;
const INDENT = `\n${' '.repeat(COLUMN)}`;
/** As many whole words as fit to the right of the flags. */
const LINE = new RegExp(`\\S.{0,${WIDTH - COLUMN - 1}}(?= |$)|\\S+`, 'g');

function row(left: string, right: string): string {
  const start = left.length + 3 > COLUMN ? `  ${left}${INDENT}` : `  ${left}`.padEnd(COLUMN);
  return start + (right.match(LINE) ?? []).join(INDENT);
}

const RECIPE = "'dadda multiplier, 16 bits, signed'";
const GENERATE_ROW = row(
  `--generate ${RECIPE}`,
  'Stands for a file; synthscope generate --help lists the families',
);

export function generateHelp(): string {
  const families = FAMILY_NAMES.map((family) => {
    const { noun, parameters } = FAMILIES[family];
    const shapes = parameters.map(
      (key) => `${key} ${{ tree: 'TREE', final: 'ADDER' }[String(key)] ?? 'N'}`,
    );
    return row(`${family} ${noun}`, shapes.join(', ')).trimEnd();
  });
  return [
    `synthscope generate ${RECIPE} [flags]: print a circuit as Verilog`,
    '',
    'A recipe is a family, N bits, and if you wish "signed" and these parameters:',
    ...families,
    `TREE is ${listed(TREES, 'or')}, and ADDER one of the first ${ADDERS.length}.`,
    '',
    fieldRow('fault', CIRCUIT_FIELDS.fault),
    ...Object.keys(CIRCUIT_OUTPUTS).map((flag) =>
      row(`--${flag} OUT`, 'Write this format instead'),
    ),
  ].join('\n');
}

export function mainHelp(): string {
  return [
    'Usage:',
    '  synthscope [--port N] [--no-open]       serve the app on this machine',
    '  synthscope LAB FILE... [flags]          run one job',
    '  synthscope run LINK_OR_FILE... [--json] run shared links or saved designs',
    '  synthscope generate RECIPE [flags]      write an adder or a multiplier',
    '  synthscope exercise KIND [--size N] [--seed N] [--count N] [--site URL]',
    '                                          print links to fresh exercises',
    '  synthscope run FILE... --csv OUT        grade the attempts in students’ links; OUT may be -',
    '',
    'Labs (synthscope LAB --help lists the flags):',
    ...LABS.map(({ id, summary }) => `  ${id.padEnd(10)}${summary}`),
    '',
    'Exit status: 0 done; 1 refuted, infeasible or a failed check; 2 bad input; 3 unknown within the limit.',
  ].join('\n');
}

function fieldRow(key: string, field: Field): string {
  const flag = `--${flagOf(key)}`;
  if (field.kind === 'toggle')
    return row(
      field.initial ? `--no-${flagOf(key)}` : flag,
      field.initial ? `Do not ${field.help[0].toLowerCase()}${field.help.slice(1)}` : field.help,
    );
  const usual =
    'initial' in field && field.kind !== 'file' && field.initial !== null && field.initial !== ''
      ? ` (default ${field.initial})`
      : '';
  const shapes = {
    number: 'N',
    file: 'FILE',
    'row-numbers': 'NAME=N,...',
    'row-toggles': 'NAME,...',
  };
  const value =
    field.kind === 'choice'
      ? Object.keys(field.options).join('|')
      : field.kind === 'text'
        ? /[ ;[*]/.test(field.example)
          ? `'${field.example}'`
          : field.example
        : shapes[field.kind];
  return row(`${flag} ${value}`, field.help + usual);
}

/** The files that a lab takes, as its usage line shows them. */
export function operandsOf({ sourceLabels = ['file'], mostSources, sourceFlag }: Lab): string {
  if (sourceFlag) return `--${sourceFlag.flag} '${sourceFlag.example}'`;
  return sourceLabels.join(' ').toUpperCase() + (mostSources ? '...' : '');
}

export function labHelp(lab: Lab): string {
  const { id, summary, schema, outputs, stages, sourceFlag } = lab;
  const studies = stages.flatMap((stage) => (stage.onDemand ? stage.id : []));
  const usual = stages.flatMap((stage) => (stage.onDemand ? [] : stage.id));
  const hasStudies = studies.length > 0;
  return [
    `synthscope ${id} ${operandsOf(lab)} [flags]: ${summary}`,
    '',
    ...(takesCircuits(lab) ? [GENERATE_ROW] : []),
    ...(sourceFlag ? [row(operandsOf(lab), `${sourceFlag.help}; a file may stand for it`)] : []),
    ...(sourceFlag?.shorthand
      ? [row(`--${sourceFlag.shorthand.flag} N`, sourceFlag.shorthand.help)]
      : []),
    ...sectionsOf(Object.entries(schema.fields)).flatMap(([heading, entries]) => [
      ...(heading ? ['', `${heading}:`] : []),
      ...entries.map(([key, field]) => fieldRow(key, field)),
    ]),
    '',
    'Output:',
    ...Object.entries(outputs).map(([flag, what]) => row(`--${flag} OUT`, `Write ${what}`)),
    ...(hasStudies ? [row(`--study ${studies.join('|')}`, 'Add a side study to the report')] : []),
    row(
      '--moves STAGE',
      `Print each move of a stage: ${usual.join(', ')}${hasStudies ? ' or a study' : ''}`,
    ),
    row('--json', 'Print one JSON object instead of the report'),
  ].join('\n');
}
