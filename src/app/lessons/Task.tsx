import { type ReactNode, useEffect, useState } from 'react';
import { judgeAnswer, judgeWork, type Verdict } from '../../lessons/judging';
import type { Question } from '../../lessons/lesson';
import { stageScene } from '../../lessons/staging';
import { useApp } from '../store';
import { type Page, reportFailure, showSolution } from './playing';
import { run } from './runner';

function Said({ verdict }: { verdict?: Verdict }): ReactNode {
  return (
    <p role="status" className={verdict?.isRight ? 'good' : undefined}>
      {verdict?.text}
    </p>
  );
}

function Answer({ page, question }: { page: Page; question: Question }): ReactNode {
  const [typed, setTyped] = useState('');
  const [verdict, setVerdict] = useState<Verdict>();
  const reveal = async (): Promise<void> => {
    const { facts } = await stageScene(question.about, run);
    setTyped(String(question.answer(facts)));
    setVerdict({ isRight: true, text: question.why(facts) });
    await showSolution(page);
  };
  return (
    <form
      className="lesson-task"
      onSubmit={(event) => {
        event.preventDefault();
        judgeAnswer(question, typed, run).then(setVerdict, reportFailure);
      }}
    >
      <input
        aria-label="Your answer"
        placeholder="Answer"
        inputMode="numeric"
        maxLength={12}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <button className="primary">Check</button>
      <button type="button" onClick={() => void reveal().catch(reportFailure)}>
        Show the answer
      </button>
      <Said verdict={verdict} />
    </form>
  );
}

/** Judges the open design whenever a result for it is ready. */
function Work({ page }: { page: Page }): ReactNode {
  const shown = useApp((state) =>
    state.shown?.design === state.design && !state.progress ? state.shown : undefined,
  );
  const [judged, setJudged] = useState<{ of: unknown; verdict?: Verdict }>();
  useEffect(() => {
    if (!shown) return;
    const keep = (verdict?: Verdict): void => setJudged({ of: shown, verdict });
    judgeWork(page, shown.design, shown.output).then(keep, reportFailure);
  }, [page, shown]);
  useEffect(() => {
    if (!page.step.task) return undefined;
    // A presenter or a guest page hides the source and the settings, which a change needs.
    const { showsSource } = useApp.getState();
    useApp.setState({ showsSource: true });
    return () => useApp.setState({ showsSource });
  }, [page]);
  return (
    <div className="lesson-task">
      {page.step.task && <button onClick={() => void showSolution(page)}>Show a solution</button>}
      <Said verdict={judged?.of === shown ? judged?.verdict : undefined} />
    </div>
  );
}

/** The exercise in which a lesson ends. */
export function Task({ page }: { page: Page }): ReactNode {
  const { task } = page.step;
  return task && 'answer' in task ? <Answer page={page} question={task} /> : <Work page={page} />;
}
