#!/usr/bin/env node
import { join } from 'node:path';
import { version } from '../../package.json';
import { InputError } from '../engine/core/diagnostics';
import { listed } from '../engine/core/words';
import { findLab, LABS } from '../labs/registry';
import { printable } from './execute';
import { runExercise } from './exercise-command';
import { runGenerate } from './generate-command';
import { generateHelp, labHelp, mainHelp } from './help';
import { runLab } from './lab-command';
import { runSaved } from './run-command';
import { serve } from './serve';

async function main(args: readonly string[]): Promise<number> {
  const [command = '--', ...rest] = args;
  const lab = findLab(command === 'help' ? rest[0] : command);
  if (command === 'help' || args.includes('--help') || args.includes('-h')) {
    const isGenerate = args.slice(0, 2).includes('generate');
    console.log(lab ? labHelp(lab) : isGenerate ? generateHelp() : mainHelp());
    return 0;
  }
  if (command === '--version') {
    console.log(version);
    return 0;
  }
  if (lab) return runLab(lab, rest);
  if (command === 'generate') return runGenerate(rest);
  if (command === 'exercise') return runExercise(rest);
  if (command === 'run') return runSaved(rest);
  if (command.startsWith('-')) return serve(join(import.meta.dirname, '../site'), args);
  throw new InputError(
    `There is no command "${command}". Use ${listed([...LABS.map(({ id }) => id), 'run', 'generate', 'exercise', '--help'], 'or')}.`,
  );
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? process.exitCode : 2),
);

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  const known = error instanceof InputError;
  const message = error instanceof Error ? error.message : String(error);
  console.error(
    printable(
      `synthscope: ${known ? '' : 'internal error, please report it with your input: '}${message}`,
    ),
  );
  process.exitCode = known ? 2 : 70;
}
