import { editor as monaco, MarkerSeverity } from 'monaco-editor/editor';
import type { LabView } from '../../labs/view';
import { choose, hover, useSelection } from '../../pictures/selection';
import { editSource } from '../session';
import { isIn } from '../sources';
import { type AppState, useApp } from '../store';
import { useTheme } from '../theme';
import './features';
import { languageFor, matchTheme, rangeOf, sourceOfModel } from './language';
import { currentMarks, subjectAt } from './marks';
import { letTabLeave, WAY_OUT } from './tab-key';

export interface Editor {
  reveal(offset: number): void;
  dispose(): void;
}

const OPTIONS: monaco.IStandaloneEditorConstructionOptions = {
  ariaLabel: `Source text. ${WAY_OUT}`,
  automaticLayout: true,
  // Enter ends a line even while names are on offer; Tab takes one.
  acceptSuggestionOnEnter: 'off',
  bracketPairColorization: { enabled: false },
  cursorBlinking: matchMedia('(prefers-reduced-motion: reduce)').matches ? 'solid' : 'blink',
  fixedOverflowWidgets: true,
  fontFamily: 'var(--mono)',
  folding: false,
  guides: { indentation: false },
  lineDecorationsWidth: 10,
  lineHeight: 22,
  lineNumbersMinChars: 3,
  minimap: { enabled: false },
  occurrencesHighlight: 'off',
  overviewRulerBorder: false,
  overviewRulerLanes: 0,
  padding: { top: 8, bottom: 8 },
  renderLineHighlight: 'none',
  scrollBeyondLastColumn: 0,
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 8, horizontalScrollbarSize: 8, useShadows: false },
  wordBasedSuggestions: 'off',
};

/** Puts Monaco in the place of the plain text box, with its caret and focus, and ties it to the store. */
export function createEditor(
  host: HTMLElement,
  index: number,
  view: LabView,
  plain: HTMLTextAreaElement | null,
): Editor {
  const textOf = ({ design }: AppState): string => design.sources[index].text;
  const { lab } = useApp.getState().design;
  const model = monaco.createModel('');
  sourceOfModel.set(model, index);
  const load = (text: string): void => {
    model.setValue(text);
    model.setEOL(monaco.EndOfLineSequence.LF);
    model.updateOptions({
      tabSize: 2,
      insertSpaces: true,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
  };
  load(textOf(useApp.getState()));
  matchTheme(useTheme.getState().dark);
  const fontFamily = getComputedStyle(host).fontFamily;
  const editor = monaco.create(host, {
    ...OPTIONS,
    model,
    fontFamily,
    // Not at a point, which would cut a number in two.
    wordWrapBreakAfterCharacters: ' \t,;*',
    fontSize: window.innerWidth < 1200 ? 11 : 13.5,
  });
  if (plain && plain === document.activeElement) {
    editor.setSelection(rangeOf(model, { from: plain.selectionStart, to: plain.selectionEnd }));
    editor.focus();
  }
  const listening = new AbortController();
  letTabLeave(host, listening.signal);

  const lit = editor.createDecorationsCollection();
  const light = (): void => {
    const { hovered, chosen, told } = useSelection.getState();
    const subject = hovered ?? chosen ?? told;
    const mark =
      subject && currentMarks(useApp.getState(), index).find((each) => each.subject === subject);
    const range = mark && rangeOf(model, mark.span);
    lit.set(range ? [{ range, options: { className: 'source-lit' } }] : []);
    if (range && !editor.hasTextFocus() && !host.matches(':hover') && !hovered)
      editor.revealLineInCenterIfOutsideViewport(range.startLineNumber);
  };
  const annotate = (state: AppState): void => {
    const syntax = view.syntaxOf(textOf(state));
    if (model.getLanguageId() !== syntax.id) {
      monaco.setModelLanguage(model, languageFor(syntax));
      editor.updateOptions({ wordWrap: syntax.prose || syntax.wraps ? 'on' : 'off' });
    }
    if (state.latest?.design.sources[index].text !== textOf(state)) return;
    const markers = state.latest.result.diagnostics
      .filter(isIn(index))
      .flatMap(({ severity, message, span, setting }) => {
        if (!span || setting) return [];
        const range = rangeOf(model, span).toJSON();
        return {
          ...range,
          message,
          severity: severity === 'error' ? MarkerSeverity.Error : MarkerSeverity.Warning,
        };
      });
    // Monaco draws all its lines again for this, so it is not asked to replace none by none.
    if (markers.length + monaco.getModelMarkers({ resource: model.uri }).length === 0) return;
    monaco.setModelMarkers(model, 'synthscope', markers);
  };

  let loading = false;
  const typed = (): string => model.getValue(monaco.EndOfLinePreference.LF);
  editor.onDidChangeModelContent(() => loading || editSource(index, typed()));
  editor.onDidChangeCursorPosition(({ position, reason }) => {
    if (reason !== monaco.CursorChangeReason.Explicit) return;
    choose(subjectAt(useApp.getState(), index, model.getOffsetAt(position)));
  });
  editor.onMouseMove(({ target }) => {
    const onText = target.type === monaco.MouseTargetType.CONTENT_TEXT;
    hover(
      onText
        ? subjectAt(useApp.getState(), index, model.getOffsetAt(target.range.getStartPosition()))
        : undefined,
    );
  });
  editor.onMouseLeave(() => hover(undefined));
  const subscriptions = [
    useTheme.subscribe(({ dark }) => matchTheme(dark)),
    useSelection.subscribe(light),
    useApp.subscribe((now, before) => {
      // In both cases React is about to take this editor away.
      if (now.design.lab !== lab || now.folded[index]) return;
      if (now.opened !== before.opened) {
        loading = true;
        load(textOf(now));
        loading = false;
        monaco.setModelMarkers(model, 'synthscope', []);
      } else if (textOf(now) !== textOf(before) && textOf(now) !== typed()) {
        // A form wrote the text. As an edit, it can be undone.
        model.pushStackElement();
        const whole = { range: model.getFullModelRange(), text: textOf(now) };
        model.pushEditOperations(null, [whole], () => null);
      }
      if (now.latest === before.latest && now.opened === before.opened) return;
      annotate(now);
      light();
    }),
  ];
  annotate(useApp.getState());
  light();

  return {
    reveal(offset) {
      const position = model.getPositionAt(offset);
      editor.setPosition(position);
      editor.revealPositionInCenterIfOutsideViewport(position);
      editor.focus();
    },
    dispose() {
      for (const unsubscribe of subscriptions) unsubscribe();
      listening.abort();
      editor.dispose();
      model.dispose();
    },
  };
}
