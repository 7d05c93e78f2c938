import { type ReactNode, useEffect } from 'react';
import type { LessonPlace } from '../../labs/saved';
import { isSame } from '../../lessons/judging';
import { IS_EMBEDDED } from '../embedding';
import { moveOf, useApp } from '../store';
import { Band } from './Band';
import { isAt, leaveLesson, type Page, resume, showPage, turnPage, usePlaying } from './playing';
import { Task } from './Task';

/** Offered once the pictures no longer show what the text is about. */
function Return({ page }: { page: Page }): ReactNode {
  const { stage, move = page.result.output.moves[stage]?.[0] ?? 0 } = page.position;
  const design = useApp((state) => state.design);
  const hasMoved = useApp(
    (state) => state.position.stage !== stage || (!!state.shown && moveOf(state) !== move),
  );
  if (!hasMoved && isSame(design, page.design)) return null;
  return <button onClick={() => showPage(page)}>Reset this step</button>;
}

export function LessonBand({ place }: { place: LessonPlace }): ReactNode {
  const page = usePlaying((state) => (isAt(state.page, place) ? state.page : undefined));
  const isBusy = usePlaying((state) => !!state.wanted);
  const opened = useApp((state) => state.opened);
  useEffect(() => void resume(place), [place, opened]);
  const heading = page ? (
    <>
      {page.step.title}{' '}
      <small>
        Step {place.step + 1} of {page.count} · {page.info.title}
        {page.info.authors && ` · after ${page.info.authors}`}
      </small>
    </>
  ) : (
    'Lesson'
  );
  const actions = (
    <>
      {page && <Return page={page} />}
      {!page && !isBusy && <button onClick={() => void resume(place)}>Try again</button>}
      {!IS_EMBEDDED && <button onClick={leaveLesson}>Leave lesson</button>}
    </>
  );
  return (
    <Band
      label="Lesson"
      {...{ heading, actions, isBusy }}
      canTurn={[!!page && place.step > 0, !!page && place.step < page.count - 1]}
      turn={(by) => void turnPage(by)}
      ownsClicker
    >
      <p className="lesson-text" aria-live="polite">
        {page?.text}
      </p>
      {page && place.step === page.count - 1 && <Task key={place.id} page={page} />}
    </Band>
  );
}
