import { InputError } from '../engine/core/diagnostics';
import { checkSourceSize, decodeText } from '../engine/core/text';
import { clipped } from '../engine/core/words';
import type { Example, Lab } from '../labs/lab';
import { designOf, LABS } from '../labs/registry';
import { fromLink, looksSaved, restore } from '../labs/saved';
import { type Draft, resumableDraft } from './drafts';
import { dropLink, flushDraft, openDesign } from './session';
import { labOf, useApp } from './store';

export function openExample(lab: Lab, example: Example): void {
  dropLink();
  openDesign({
    design: designOf(lab, example),
    position: { stage: example.stage, move: example.move },
  });
}

export function openDraft(draft: Draft): void {
  dropLink();
  openDesign(draft, draft);
}

export function openOwnWork(): void {
  flushDraft();
  const draft = resumableDraft();
  if (draft) openDraft(draft);
  else openExample(LABS[0], LABS[0].examples[0]);
}

/** Opens what the address holds: a link's design, or with no fragment the visitor's own work. */
export function openAddress(): void {
  if (location.hash.length <= 1) return openOwnWork();
  try {
    openDesign(fromLink(location.hash));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    useApp.setState({ brokenLink: error.message, playing: false });
  }
}

/** A source starts from the lab's initial settings; a saved design brings its own. */
export async function openFile(file: File): Promise<void> {
  try {
    checkSourceSize(file.size);
    const text = decodeText(new Uint8Array(await file.arrayBuffer()));
    const lab =
      LABS.find(({ extensions }) =>
        extensions.some((ending) => file.name.toLowerCase().endsWith(ending)),
      ) ?? labOf(useApp.getState());
    const saved = looksSaved(text)
      ? restore(text)
      : {
          design: designOf(lab, { source: { name: clipped(file.name, 200), text }, settings: {} }),
        };
    dropLink();
    openDesign(saved);
  } catch (error) {
    const reason = error instanceof InputError ? error.message : 'It cannot be read.';
    useApp.setState({ notice: { message: `${file.name} was not opened. ${reason}` } });
  }
}
