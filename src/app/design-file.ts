import { type Saved, serialize } from '../labs/saved';
import { download } from '../pictures/export';
import { moveOf, savedOf, useApp } from './store';

export function whatIsShown(): Saved {
  const state = useApp.getState();
  const { design, position, shown, progress } = state;
  const isSettled = shown?.design === design && !progress;
  return {
    ...savedOf(state),
    position: { stage: position.stage, move: isSettled ? moveOf(state) : position.move },
  };
}

export function saveDesignFile(saved = whatIsShown()): void {
  const stem = saved.name ?? saved.design.sources[0].name.replace(/\.\w+$/, '');
  download(`${stem}.synthscope.json`, `${serialize(saved, 2)}\n`);
}
