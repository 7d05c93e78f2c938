import { designOf, LABS } from '../../src/labs/registry';
import { toLink } from '../../src/labs/saved';
import { expect, test } from './app';
import { overlappingLabels } from './drawn';

// On a touch screen the page does without Monaco, which these tests have no use for.
test.use({ hasTouch: true, isMobile: true });
test.describe.configure({ mode: 'parallel' });

/**
 * Runs in the page, which is several times quicker than driving it from outside. It opens a link,
 * plays its stage to the end, looks at the lab's other stages too, and gives what is wrong.
 */
async function visit({ link, source, everyStage }) {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const isShown = () =>
    all('.source h2')[0]?.textContent === source &&
    all('.results[aria-busy=false] .stage-area .pane-body > *').some((each) =>
      each.checkVisibility(),
    );
  const faults = [];
  const look = async (place) => {
    do await frame();
    while (!isShown() && all('.results[aria-busy=false] .dead-end').length === 0);
    const found = [
      ...window.overlappingLabels(),
      ...(/NaN|undefined|could not be drawn/.exec(all('.results')[0].innerHTML) ?? []),
      ...all('.checks .bad, .results .dead-end').map((each) => each.textContent),
    ];
    faults.push(...found.map((fault) => `${place}: ${fault}`));
  };
  const play = async (shares) => {
    for (const share of shares) {
      const [slider] = all('.transport input');
      if (!slider) return;
      Reflect.set(HTMLInputElement.prototype, 'value', Math.floor(share * slider.max), slider);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await look(`${all('.stages [aria-current]').at(-1).textContent} at ${share}`);
      if (!all('.move-count')[0].textContent.startsWith(`Move ${Math.floor(share * slider.max)} `))
        faults.push(`the player did not go to ${share}`);
    }
  };
  await new Promise((resolve) => {
    addEventListener('hashchange', resolve, { once: true });
    location.hash = link;
  });
  await look('as it opens');
  await play([0, 0.5, 1]);
  for (const tab of everyStage ? all('.stages .stage:not([aria-current])') : []) {
    tab.click();
    await look(tab.textContent);
    await play([0, 0.5]);
  }
  return faults;
}

test.beforeEach(async ({ page, site }) => {
  await page.addInitScript(`window.overlappingLabels = ${overlappingLabels.toString()}`);
  await page.goto(site);
  await page.getByRole('button', { name: 'Examples', disabled: false }).waitFor();
});

test('a visit notices a design without a result, and labels that overlap', async ({ page }) => {
  const faultsOf = (text) => {
    const design = designOf(LABS[0], { source: { name: 'a.c', text }, settings: {} });
    return page.evaluate(visit, { link: toLink({ design }), source: 'a.c' });
  };
  expect(await faultsOf('y = a +;')).toEqual([expect.stringContaining('Expected a name')]);
  await page.addStyleTag({ content: '.content text { font-size: 200px !important }' });
  expect(await faultsOf('y = a + b;')).toContainEqual(expect.stringContaining(' / '));
});

for (const lab of LABS) {
  test(`every example of ${lab.id} plays to its end, passes its checks and is drawn cleanly`, async ({
    page,
  }) => {
    test.setTimeout(400_000);
    for (const example of lab.examples) {
      const { id, source, stage, move } = example;
      // A source that comes again differs only in the stage that it is there to show.
      const everyStage = lab.examples.find((each) => each.source.text === source.text) === example;
      const link = toLink({ design: designOf(lab, example), position: { stage, move } });
      expect
        .soft(await page.evaluate(visit, { link, source: source.name, everyStage }), id)
        .toEqual([]);
    }
  });
}
