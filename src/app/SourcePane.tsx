import { type ReactNode, type RefObject, useEffect, useRef, useState } from 'react';
import { placeOf } from '../engine/core/diagnostics';
import type { Editor } from './editor/monaco';
import { firstPicture } from './first-picture';
import { changeSettings, editSource } from './session';
import { useApp } from './store';
import { loadView } from './views';

const SHOWN_PROBLEMS = 3;

/**
 * A plain text box serves until there is a first result, so that Monaco never delays the first
 * picture. It stays where Monaco does not work: on touch screens, and if it fails to load.
 */
function useMonaco(
  host: RefObject<HTMLDivElement | null>,
  plain: RefObject<HTMLTextAreaElement | null>,
): Editor | undefined {
  const [editor, setEditor] = useState<Editor>();
  useEffect(() => {
    if (window.matchMedia('(hover: none) and (pointer: coarse)').matches) return undefined;
    let made: Editor | undefined;
    let gone = false;
    const load = async (): Promise<void> => {
      const view = await loadView(useApp.getState().design.lab);
      await firstPicture();
      const { createEditor } = await import('./editor/monaco');
      if (gone || !host.current) return;
      made = createEditor(host.current, view, plain.current);
      setEditor(made);
    };
    load().catch(() => undefined);
    return () => {
      gone = true;
      made?.dispose();
      setEditor(undefined);
    };
  }, [host, plain]);
  return editor;
}

function Problems({ reveal }: { reveal: (offset: number) => void }): ReactNode {
  const latest = useApp((state) => state.latest);
  if (!latest || latest.result.diagnostics.length === 0) return null;
  const { diagnostics, remedies } = latest.result;
  return (
    <div className="problems" role="status">
      {diagnostics.slice(0, SHOWN_PROBLEMS).map(({ severity, message, span }, at) => {
        const place = span && placeOf(latest.design.sources[0].text, span.from);
        return (
          <p key={at} className={severity}>
            {place && (
              <button className="link" onClick={() => reveal(span.from)}>
                Line {place.line}:{place.column}
              </button>
            )}{' '}
            {message}
          </p>
        );
      })}
      {diagnostics.length > SHOWN_PROBLEMS && (
        <p>{diagnostics.length - SHOWN_PROBLEMS} more are marked in the source.</p>
      )}
      {remedies?.map(({ label, settings }) => (
        <button key={label} onClick={() => changeSettings(settings)}>
          {label}
        </button>
      ))}
    </div>
  );
}

export function SourcePane(): ReactNode {
  const { name, text } = useApp((state) => state.design.sources[0]);
  const summary = useApp((state) => state.shown?.output.summary);
  const host = useRef<HTMLDivElement>(null);
  const plain = useRef<HTMLTextAreaElement>(null);
  const editor = useMonaco(host, plain);
  const reveal = (offset: number): void => {
    editor?.reveal(offset);
    plain.current?.focus();
    plain.current?.setSelectionRange(offset, offset);
  };
  return (
    <section className="source" aria-label="Source">
      <div className="pane-head">
        <h2>{name}</h2>
        <span>{summary}</span>
      </div>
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
            onChange={({ target }) => editSource(target.value)}
          />
        )}
      </div>
      <Problems reveal={reveal} />
    </section>
  );
}
