import { isExercise } from '../../src/labs/exercises';
import { hls } from '../../src/labs/hls/lab';
import { corpusGraphs, corpusText, hasCorpus } from '../../src/testing/corpus';
import { expect, test } from './app';
import { expectDrawn } from './drawn';

test.use({ monaco: false });

test('every study draws a design with loops, one with state, and a DOT graph', async ({ app }) => {
  const designs = [
    () => app.pick('Examples', 'Greatest common divisor'),
    () => app.pick('Examples', 'IIR biquad'),
    () => app.openFile('g.dot', 'digraph { node [label=add] a -> c; b -> c; c -> d }'),
  ];
  const studies = hls.stages.filter(
    ({ id, onDemand, within }) => onDemand && !within && !isExercise(id),
  );
  for (const [at, open] of designs.entries()) {
    await open();
    for (const { id, title } of studies) {
      await app.stage(title);
      if (at !== 1 && (id === 'gates' || id === 'proof'))
        await expect(app.pane('Study')).toContainText(at === 0 ? 'runs a loop' : 'no values');
      else if (at === 2 && id === 'power') await expect(app.pane('Study')).toContainText('values');
      else await expectDrawn(app, `${title} of design ${at}`);
    }
  }
  await app.stage('Datapath');
  await expect(app.pane('Datapath')).toContainText('A DOT graph has no values');
});

test('all 23 ExPRESS graphs draw', async ({ app }) => {
  test.skip(!hasCorpus, 'the corpus is not here');
  test.setTimeout(400_000);
  for (const file of corpusGraphs()) {
    await app.openFile(file, corpusText(file));
    for (const stage of ['Graph', 'Schedule', 'Units', 'Registers']) {
      await app.stage(stage);
      await expectDrawn(app, `${file} ${stage}`);
    }
    await expect(app.page.locator('.checks')).toContainText('3 of 3 checks pass');
  }
});
