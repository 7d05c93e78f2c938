import { indices } from '../../../../engine/core/arrays';
import { counted, listed } from '../../../../engine/core/words';
import { letterOf, type Letters } from '../../../../engine/power/subword/patterns';
import { cutCount, finalName, rounded, trialName, unitBits } from './names';
import type { SubwordStudy } from './study';

/** One word for each window, with the highest bit first. */
function spelled(letters: Letters, windows: number): string[] {
  const bits = indices(letters.length / windows).toReversed();
  return indices(windows).map((window) =>
    bits.map((bit) => letterOf(letters[bit * windows + window])).join(''),
  );
}

export function toJson(study: SubwordStudy): Record<string, unknown> {
  const { final, windows, initial, wholes, families, trials, chosen } = study;
  const { pieces, units, unitOf, crossed } = trials[chosen];
  return {
    subword: {
      windows: final.map(({ name, members, weight }) => {
        return { name, runs: members.map((window) => initial[window]), weight };
      }),
      patterns: wholes.flatMap(({ id, pattern, operands }) => {
        const [a, b] = pattern.map((letters) => spelled(letters, windows.length));
        return operands.length > 0 ? { id, a, b } : [];
      }),
      commonPatterns: families.map((members) => ({
        bits: members[0].fragment.width,
        occurrences: members.map(({ name, distance, crossed: commuted }) => {
          return { id: name, distance, commuted };
        }),
      })),
      draftFits: study.draft.fits,
      trials: trials.map((trial, at) => ({
        name: trialName(trial),
        toggles: trial.toggles,
        latency: trial.latency,
        units: trial.units.length,
        unitBits: unitBits(trial),
        cut: cutCount(trial),
        chosen: at === chosen,
      })),
      units: units.map(({ name, width }) => ({ name, bits: width })),
      fragments: pieces.flatMap(({ id, operation, role, low, width }, at) => {
        const place = { unit: units[unitOf[at]]?.name, commuted: crossed.includes(at) };
        return role === 'whole'
          ? []
          : { id, of: wholes[operation].id, role, low, bits: width, ...place };
      }),
    },
  };
}

export function toText({ final, families, trials, chosen, draft }: SubwordStudy): string[] {
  const common = families.map(
    ([{ name, fragment }, ...others]) =>
      `${name} (${counted(fragment.width, 'bit')}, ${others.length + 1} times)`,
  );
  return [
    '',
    `Final windows: ${listed(final.map(finalName), 'and', 8)}`,
    `Common patterns: ${listed(common, 'and', 6) || 'none'}${draft.fits ? '' : '; their draft does not fit the limits'}`,
    'Subword plans, with the toggles at unit inputs in a run:',
    ...trials.map(
      (trial, at) =>
        `  ${trialName(trial)}: ${rounded(trial.toggles)}, with ${counted(trial.units.length, 'unit')} of ${unitBits(trial)} bits in ${counted(trial.latency, 'step')}${at === chosen ? ' (built)' : ''}`,
    ),
  ];
}
