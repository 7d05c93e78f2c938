/** What the header's menus hold at the moment when they open. */
import { FAMILIES, type Family } from '../engine/circuit/generators/recipe';
import { writeRecipe } from '../engine/circuit/generators/recipe-text';
import { groupBy } from '../engine/core/arrays';
import { fit, sourceCount } from '../labs/choose-lab';
import { freshExercise } from '../labs/fresh-exercise';
import { FAMILY_GROUPS, FAMILY_WORDS } from '../labs/generator-families';
import { generatedSource } from '../labs/generator-source';
import { LABS } from '../labs/registry';
import { titleOf } from '../labs/saved';
import { download } from '../pictures/export';
import { canPin, pin, unpin } from './compare/pin';
import { saveDesignFile } from './design-file';
import { listDrafts, savedWhen } from './drafts';
import { pictureSections } from './exports/menu';
import { lessonSections, noteSection } from './lessons/menu';
import { openSources } from './open-sources';
import { openDraft, openExample, openHandoff } from './opening';
import { present } from './presenting';
import { labOf, useApp } from './store';
import { toggleTheme, useTheme } from './theme';

export interface MenuItem {
  readonly label: string;
  readonly hint?: string;
  readonly act: () => void;
}

export interface MenuSection {
  readonly title?: string;
  readonly items: readonly MenuItem[];
  /** A line below the items. */
  readonly note?: string;
}

const MOST_LISTED_DRAFTS = 15;

function labSections(): MenuSection[] {
  const { design, folded, shown } = useApp.getState();
  const current = labOf({ design });
  const labs = LABS.map((lab) => ({
    label: lab.title,
    act: () => openExample(lab, lab.examples[0]),
  }));
  const carried = design.sources.map((source, at) => ({
    title: `Take ${source.name} along`,
    items: LABS.filter(
      (lab) => lab !== current && fit(lab, source) >= Math.max(1, fit(current, source)),
    ).map((lab) => ({
      label: `To ${lab.title}`,
      hint: sourceCount(lab) > 1 ? 'beside a copy' : undefined,
      act: () => openSources(lab, [{ source, folded: folded[at] }]),
    })),
  }));
  const handoffs = shown?.design === design ? shown.output.handoffs : undefined;
  const onward = (handoffs ?? []).map((handoff) => ({
    label: handoff.label,
    hint: labOf({ design: handoff }).title,
    act: () => void openHandoff(handoff),
  }));
  return [{ items: labs }, { title: 'Take the result along', items: onward }, ...carried];
}

function exampleSections(): MenuSection[] {
  const lab = labOf(useApp.getState());
  return [...groupBy(lab.examples, ({ group }) => group)].map(([title, examples]) => ({
    title,
    items: examples.map((example) => ({
      label: example.title,
      act: () => openExample(lab, example),
    })),
  }));
}

/** A lab that compares gets the plainest exact circuit of the same kind as the second. */
function generatorSections(): MenuSection[] {
  const lab = labOf(useApp.getState());
  const open = (family: Family): void => {
    const isAdder = FAMILIES[family].noun === 'adder';
    const brought = [family, isAdder ? ('ripple' as const) : ('array' as const)].map(
      (each, at) => ({
        source: generatedSource(
          writeRecipe({ family: each, bits: isAdder ? 8 : 4 }),
          at === 0 ? undefined : 'reference',
        ),
        folded: false,
      }),
    );
    openSources(lab, brought.slice(0, sourceCount(lab)));
  };
  return [...FAMILY_GROUPS].map(([title, families]) => ({
    title,
    items: families.map((family) => ({ label: FAMILY_WORDS[family][0], act: () => open(family) })),
  }));
}

function exerciseSections(): MenuSection[] {
  const items = LABS.flatMap((lab) =>
    (lab.exercises ?? []).map(({ kind, title, size }) => ({
      label: title,
      hint: lab.title,
      act: () => void freshExercise(lab, kind, size.usual).then(openHandoff),
    })),
  );
  return [{ title: 'Try it yourself, on a fresh exercise', items }];
}

function draftSections(): MenuSection[] {
  const { draft } = useApp.getState();
  const items = listDrafts()
    .slice(0, MOST_LISTED_DRAFTS)
    .map((each) => ({
      label: titleOf(each),
      hint: each.key === draft?.key ? 'open now' : savedWhen(each),
      act: () => openDraft(each),
    }));
  const manage = {
    label: 'Name, copy or delete…',
    act: () => useApp.setState({ showsDesigns: true }),
  };
  return [
    { items: [manage, { label: 'Save to a file', act: () => saveDesignFile() }] },
    { title: 'Saved in this browser as you edit', items },
  ];
}

function viewSections(): MenuSection[] {
  const theme = useTheme.getState().dark ? 'Light theme' : 'Dark theme';
  const state = useApp.getState();
  const items = [
    ...(canPin(state) ? [{ label: 'Pin this result', hint: 'to compare with', act: pin }] : []),
    ...(state.pinned ? [{ label: 'Unpin', act: unpin }] : []),
    { label: 'Present', hint: 'large type, for a clicker', act: () => present(true) },
    { label: theme, act: toggleTheme },
  ];
  const note = navigator.serviceWorker?.controller ? '✓ Stored for use offline' : undefined;
  return [{ items, note }];
}

function exportSections(): MenuSection[] {
  const { shown, design, latest } = useApp.getState();
  const isCurrent = shown?.design === latest?.design;
  return [
    ...pictureSections(),
    {
      title: 'Results',
      items: (isCurrent ? (shown?.output.artifacts ?? []) : []).map((each) => ({
        label: each.title,
        hint: each.file,
        act: () => download(each.file, each.bytes ?? each.text),
      })),
    },
    {
      title: 'Your work',
      items: [
        ...design.sources.map(({ name, text }) => {
          // Binary AIGER was turned into its text form when it was opened.
          const file = name.replace(/\.aig$/i, '.aag');
          return { label: 'Source', hint: file, act: () => download(file, text) };
        }),
        { label: 'Design file', hint: 'with settings', act: () => saveDesignFile() },
      ],
    },
  ];
}

export const MENUS = {
  labs: labSections,
  examples: exampleSections,
  generators: generatorSections,
  learn: (): MenuSection[] => [...lessonSections(), ...exerciseSections(), noteSection()],
  drafts: draftSections,
  view: viewSections,
  exports: exportSections,
};
