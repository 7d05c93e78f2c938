import { type ReactNode, useRef } from 'react';
import { groupBy } from '../engine/core/arrays';
import { LABS } from '../labs/registry';
import { download, downloadSvg } from '../pictures/export';
import { forgetDraft, listDrafts } from './drafts';
import { Menu } from './Menu';
import { openDraft, openExample, openFile, openOwnWork } from './opening';
import type { MenuSection } from './popups';
import { flushDraft } from './session';
import { saveDesignFile, Share } from './Share';
import { labOf, useApp } from './store';
import { toggleTheme, useTheme } from './theme';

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

function draftSections(): MenuSection[] {
  const { draft } = useApp.getState();
  const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  const items = listDrafts().map((each) => ({
    label: each.design.sources[0].name,
    hint: each.key === draft?.key ? 'open now' : when.format(each.savedAt),
    act: (): void => {
      flushDraft();
      openDraft(listDrafts().find(({ key }) => key === each.key) ?? each);
    },
  }));
  const forget = (): void => {
    if (!draft || !window.confirm(`Delete ${draft.design.sources[0].name} from this browser?`))
      return;
    flushDraft();
    forgetDraft(draft);
    openOwnWork();
  };
  return [
    {
      title: 'Saved in this browser as you edit',
      items:
        items.length > 0
          ? items
          : [{ label: 'Nothing yet: edit any design', act: () => undefined }],
    },
    { items: draft ? [{ label: 'Delete the open one…', act: forget }] : [] },
  ];
}

function exportSections(): MenuSection[] {
  const { shown, design, latest } = useApp.getState();
  const isCurrent = shown?.design === latest?.design;
  const pictures = [...document.querySelectorAll<SVGSVGElement>('svg[data-picture]')];
  const [{ name, text }] = design.sources;
  return [
    {
      title: 'Picture as SVG',
      items: pictures.map((svg) => ({
        label: svg.dataset.picture ?? '',
        act: () => downloadSvg(svg),
      })),
    },
    {
      title: 'Results',
      items: (isCurrent ? (shown?.output.artifacts ?? []) : []).map((each) => ({
        label: each.title,
        hint: each.file,
        act: () => download(each.file, each.text),
      })),
    },
    {
      title: 'Your work',
      items: [
        { label: 'Source', hint: name, act: () => download(name, text) },
        { label: 'Design file', hint: 'with settings', act: saveDesignFile },
      ],
    },
  ];
}

export function Header(): ReactNode {
  const lab = useApp(labOf);
  const isBroken = useApp((state) => !!state.brokenLink);
  const dark = useTheme((state) => state.dark);
  const picker = useRef<HTMLInputElement>(null);
  const labs = LABS.map((each) => ({
    label: each.title,
    act: () => openExample(each, each.examples[0]),
  }));
  return (
    <header className="header">
      <h1>Synthscope</h1>
      {LABS.length > 1 ? (
        <Menu label={lab.title} sections={() => [{ items: labs }]} />
      ) : (
        <span className="lab-title">{lab.title}</span>
      )}
      <Menu label="Examples" sections={exampleSections} />
      <Menu label="My work" sections={draftSections} />
      <span className="spacer" />
      <button onClick={() => picker.current?.click()}>Open file</button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void openFile(file).finally(() => (target.value = ''));
        }}
      />
      {!isBroken && <Menu label="Export" sections={exportSections} />}
      <button
        onClick={toggleTheme}
        aria-label={dark ? 'Use the light theme' : 'Use the dark theme'}
      >
        {dark ? 'Light' : 'Dark'}
      </button>
      {!isBroken && <Share />}
    </header>
  );
}
