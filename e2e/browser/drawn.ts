import { expect } from './app';

/** The pairs of labels, in any picture, whose letters overlap. */
export function overlappingLabels() {
  return [...document.querySelectorAll('.picture .content')].flatMap((content) => {
    const labels = [...content.querySelectorAll('text:not([transform])')]
      .filter((label) => label.textContent)
      .map((label) => {
        const { left, right, top, height } = label.getBoundingClientRect();
        return {
          text: label.textContent,
          left: left + 1,
          right: right - 1,
          top: top + 0.22 * height,
          bottom: top + 0.8 * height,
        };
      });
    const meet = (a, b) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    return labels.flatMap((a, at) =>
      labels.slice(at + 1).flatMap((b) => (meet(a, b) ? `${a.text} / ${b.text}` : [])),
    );
  });
}

export async function expectDrawn(app, place) {
  await expect(app.page.locator('.picture .content > *').first(), place).toBeAttached();
  expect(await app.page.evaluate(overlappingLabels), place).toEqual([]);
  expect(await app.page.locator('.results').innerHTML(), place).not.toMatch(
    /NaN|undefined|could not be drawn/,
  );
}

/** Opens an example, and looks at the first, a middle and the last move of each of these stages. */
export async function tour(app, example, stages) {
  await app.pick('Examples', example);
  for (const stage of stages) {
    await app.stage(stage);
    for (const share of [0, 0.5, 1]) {
      await app.seek(share);
      await expectDrawn(app, `${example}: ${stage} at ${share}`);
    }
  }
}
