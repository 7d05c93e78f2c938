import { expect, test } from 'vitest';
import { areAlternatives } from '../../behavior/guards';
import { indices } from '../../core/arrays';
import { Random } from '../../core/random';
import { alternativesOf } from './alternatives';

function keptPairs(apart) {
  let branches = 0;
  const sites = alternativesOf(apart, () => branches++).map((choices) => ({
    guard: [],
    exclusive: { choices },
  }));
  return sites.map((a) => sites.map((b) => areAlternatives(a, b)));
}

test('the tree parts only guards that are apart, and always the arms of an if', () => {
  const random = new Random(1);
  for (let round = 0; round < 300; round++) {
    // Each guard is a path through written branches.
    const paths = indices(2 + random.below(7)).map(() =>
      indices(random.below(3)).map(() => [random.below(2), random.below(2)]),
    );
    const areWritten = (a, b) => {
      const fork = a.findIndex((test, at) => `${test}` !== `${b[at]}`);
      return fork >= 0 && a[fork][0] === b[fork]?.[0];
    };
    const apart = paths.map((a) => paths.map((b) => (areWritten(a, b) ? 'written' : undefined)));
    for (const a of paths.keys())
      for (const b of indices(a))
        if (!apart[a][b] && random.chance(0.5)) apart[a][b] = apart[b][a] = 'proved';
    const kept = keptPairs(apart).flat();
    const isWrong = (reason, at) => (kept[at] ? !reason : reason === 'written');
    expect(apart.flat().some(isWrong), JSON.stringify(apart)).toBe(false);
  }
});

test('pairs that make a tree are all kept', () => {
  const ranges = [
    [0, 9],
    [0, 3],
    [4, 9],
    [4, 5],
    [6, 6],
    [10, 12],
  ];
  const disjoint = ranges.map((a) => ranges.map((b) => a[1] < b[0] || b[1] < a[0]));
  expect(keptPairs(disjoint.map((row) => row.map((is) => (is ? 'proved' : undefined))))).toEqual(
    disjoint,
  );
});
