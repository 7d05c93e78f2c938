import { lazy, type ReactNode, type RefObject, useEffect, useRef, useState } from 'react';
import { circuitFormatOf } from '../engine/formats/sniff';
import { takesCircuits } from '../labs/circuit-settings';
import type { Editor } from './editor/monaco';
import { firstPicture } from './first-picture';
import { Lazily } from './Guard';
import { OpenButton } from './OpenButton';
import { Problems } from './Problems';
import { editSource } from './session';
import { SourceCard } from './SourceCard';
import { labOf, useApp } from './store';
import { loadView } from './views';

const FurtherSources = lazy(async () => ({
  default: (await import('./FurtherSources')).FurtherSources,
}));

const GeneratorForm = lazy(() => import('./GeneratorForm'));

/**
 * A plain text box serves until there is a first result, so that Monaco never delays the first
 * picture. It stays where Monaco does not work: on touch screens, and if it fails to load.
 */
function useMonaco(
  index: number,
  folded: boolean,
  host: RefObject<HTMLDivElement | null>,
  plain: RefObject<HTMLTextAreaElement | null>,
): Editor | undefined {
  const [editor, setEditor] = useState<Editor>();
  useEffect(() => {
    if (folded || window.matchMedia('(hover: none) and (pointer: coarse)').matches)
      return undefined;
    let made: Editor | undefined;
    let gone = false;
    const load = async (): Promise<void> => {
      const view = await loadView(useApp.getState().design.lab);
      await firstPicture();
      const { createEditor } = await import('./editor/monaco');
      if (gone || !host.current) return;
      made = createEditor(host.current, index, view, plain.current);
      setEditor(made);
    };
    load().catch(() => undefined);
    return () => {
      gone = true;
      made?.dispose();
      setEditor(undefined);
    };
  }, [index, folded, host, plain]);
  return editor;
}

/** `label` tells one of several sources from the others. */
function SourcePane({ index, label }: { index: number; label?: string }): ReactNode {
  const { name, text } = useApp((state) => state.design.sources)[index];
  const folded = useApp((state) => state.folded[index]);
  const summary = useApp(({ shown }) =>
    label ? shown?.output.sourceSummaries?.[index] : shown?.output.summary,
  );
  const generates = takesCircuits(useApp(labOf));
  const host = useRef<HTMLDivElement>(null);
  const plain = useRef<HTMLTextAreaElement>(null);
  const editor = useMonaco(index, folded, host, plain);
  const reveal = (offset: number): void => {
    editor?.reveal(offset);
    plain.current?.focus();
    plain.current?.setSelectionRange(offset, offset);
  };
  return (
    <section
      className="source"
      aria-label={label ? `Source ${label}` : 'Source'}
      data-source={label && index}
      data-label={label}
    >
      <div className="pane-head">
        {label && <b className="source-label">{label}</b>}
        <h2 title={name}>{name}</h2>
        {!folded && <span title={summary}>{summary}</span>}
        {label && (
          <OpenButton into={index} label={`Open a file as ${label}`}>
            Open…
          </OpenButton>
        )}
      </div>
      {folded ? (
        <SourceCard {...{ index, summary }} />
      ) : (
        <div className="editor">
          <div ref={host} className="monaco-host" />
          {!editor && (
            <textarea
              ref={plain}
              aria-label="Source text"
              wrap="off"
              spellCheck={false}
              autoCapitalize="off"
              value={text}
              onChange={({ target }) => editSource(index, target.value)}
            />
          )}
        </div>
      )}
      {generates && !folded && circuitFormatOf(text) === 'recipe' && (
        <Lazily>
          <GeneratorForm {...{ index, text }} />
        </Lazily>
      )}
      <Problems index={index} reveal={folded ? undefined : reveal} />
    </section>
  );
}

/** Another lab gets new editors, since it has other languages. */
export function Sources(): ReactNode {
  const { id, sourceLabels = [undefined], mostSources } = useApp(labOf);
  return (
    <>
      {sourceLabels.map((label, index) => (
        <SourcePane key={`${id} ${index}`} {...{ index, label }} />
      ))}
      {mostSources && (
        <Lazily>
          <FurtherSources />
        </Lazily>
      )}
    </>
  );
}
