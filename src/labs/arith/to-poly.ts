/** Takes the polynomial that a circuit was found or proved to compute to the poly lab. */
import { InputError } from '../../engine/core/diagnostics';
import { polyNamer } from '../../engine/poly/onward/names';
import { readPoly } from '../../engine/poly/read';
import type { FolderData } from '../folders';
import type { Design, Handoff, Output } from '../lab';
import { toJson } from './report';

/** A word, some of its bits, or its value in an earlier cycle. */
const OPERAND = /(?<![\d.])[\p{L}_$][\p{L}\d_$.]*(?:\[[\d:\s]+\])*(?:@\d+)?/gu;

/** The report has each task's polynomial in one syntax. Only what `poly` reads is offered. */
export function polynomialHandoffs(output: Output<FolderData>, { sources }: Design): Handoff[] {
  const { polynomial, moduloBits, equations, ...report } = toJson(output);
  if (typeof polynomial !== 'string') return [];
  const name = [report.output, report.word].find((each) => typeof each === 'string') ?? 'y';
  const proved: { text: string }[] | undefined = Array.isArray(equations) ? equations : undefined;
  const lines =
    output.data.kind === 'prove' && proved
      ? proved.map(({ text }) => text)
      : [`${name} = ${polynomial}`];
  const claim = polyNamer();
  const names = new Map<string, string>();
  const text = `${lines.join('\n')}\n`.replace(OPERAND, (operand) => {
    if (!names.has(operand)) names.set(operand, claim(operand));
    return names.get(operand) ?? operand;
  });
  try {
    if (readPoly(text).lines.some(({ kind }) => kind !== 'named')) return [];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
  const wraps =
    typeof moduloBits === 'number' && moduloBits <= 256 && lines.length === 1 && !/[/.]/.test(text);
  const source = { name: `${sources[0].name.replace(/\.[^.]*$/, '')}.poly`, text };
  return [
    {
      lab: 'poly',
      label: 'Map polynomial',
      sources: [source],
      settings: wraps ? { moduloBits } : {},
    },
  ];
}
