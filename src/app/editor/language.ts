import { editor, languages, Range } from 'monaco-editor/editor';
import type { Span } from '../../engine/core/diagnostics';
import type { Syntax } from '../../labs/view';
import { useApp } from '../store';
import { currentMarks, innermostAt } from './marks';

const MOST_WORDS = 2000;
const registered = new Set<string>();
/** The index of the source that each model holds. */
export const sourceOfModel = new WeakMap<editor.ITextModel, number>();

export function rangeOf(model: editor.ITextModel, { from, to }: Span): Range {
  return Range.fromPositions(model.getPositionAt(from), model.getPositionAt(to));
}

const C_COMMENTS = ['//'] as const;

const HYPHENATED = /[A-Za-z][\w-]*/;

function tokenizer(syntax: Syntax): languages.IMonarchLanguage {
  const { keywords, types, prose, comments = C_COMMENTS } = syntax;
  const slashes: languages.IMonarchLanguageRule[] = [
    [/\/\/.*/, 'comment'],
    [/\/\*/, 'comment', '@comment'],
  ];
  return {
    keywords,
    tokenizer: {
      root: [
        ...(comments.includes('//') ? slashes : []),
        comments.includes('#')
          ? [/#.*/, 'comment']
          : [/#\s*include.*|#\s*pragma\s+\w+|#\s*\w+/, 'directive'],
        [/"(?:[^"\\]|\\.)*"/, 'string'],
        [
          prose ? HYPHENATED : /\.?[A-Za-z_]\w*/,
          { cases: { [types.source]: 'type', '@keywords': 'keyword', '@default': 'identifier' } },
        ],
        [/\d[\w.]*/, 'number'],
      ],
      comment: [
        [/\*\//, 'comment', '@pop'],
        [/[^*]+|\*/, 'comment'],
      ],
    },
  };
}

const hover: languages.HoverProvider = {
  provideHover(model, position) {
    const marks = currentMarks(useApp.getState(), sourceOfModel.get(model) ?? 0);
    const mark = innermostAt(marks, model.getOffsetAt(position));
    if (!mark) return undefined;
    // A fence longer than any run of backticks inside keeps the user's names from being read as Markdown.
    if (!mark.hover) return undefined;
    const fence = '`'.repeat(3 + mark.hover.split('`').length);
    return {
      range: rangeOf(model, mark.span),
      contents: [{ value: `${fence}plaintext\n${mark.hover}\n${fence}` }],
    };
  },
};

function completion({ keywords, snippets, prose }: Syntax): languages.CompletionItemProvider {
  const signs = ['#', '.'].filter((sign) =>
    [...keywords, ...Object.keys(snippets)].some((word) => word.startsWith(sign)),
  );
  const { CompletionItemKind: Kind, CompletionItemInsertTextRule: Rule } = languages;
  return {
    triggerCharacters: signs,
    provideCompletionItems(model, position) {
      const { startColumn, word: typed } = model.getWordUntilPosition(position);
      const afterSign = signs.includes(model.getLineContent(position.lineNumber)[startColumn - 2]);
      const range = new Range(
        position.lineNumber,
        startColumn - Number(afterSign),
        position.lineNumber,
        position.column,
      );
      // In bare statements the half-typed word is itself a variable by now.
      const words = (useApp.getState().shown?.output.words ?? []).filter(
        ([word]) => !prose && word !== typed && word.startsWith(typed.slice(0, 1)),
      );
      return {
        suggestions: [
          ...words
            .slice(0, MOST_WORDS)
            .map(([label, detail]) => ({
              label,
              detail,
              insertText: label,
              kind: Kind.Variable,
              range,
            })),
          ...keywords.map((label) => ({ label, insertText: label, kind: Kind.Keyword, range })),
          ...Object.entries(snippets).map(([label, insertText]) => ({
            label,
            insertText,
            insertTextRules: Rule.InsertAsSnippet,
            kind: Kind.Snippet,
            range,
          })),
        ],
      };
    },
  };
}

/** Gives a language its highlighting, hover and completion, the first time it is seen. */
export function languageFor(syntax: Syntax): string {
  const { id, comments = C_COMMENTS } = syntax;
  if (registered.has(id)) return id;
  registered.add(id);
  languages.register({ id });
  languages.setMonarchTokensProvider(id, tokenizer(syntax));
  languages.setLanguageConfiguration(id, {
    comments: {
      lineComment: comments[0],
      blockComment: comments.includes('//') ? ['/*', '*/'] : undefined,
    },
    wordPattern: syntax.prose ? HYPHENATED : undefined,
    brackets: [
      ['{', '}'],
      ['(', ')'],
      ['[', ']'],
    ],
  });
  languages.registerHoverProvider(id, hover);
  languages.registerCompletionItemProvider(id, completion(syntax));
  return id;
}

/** Makes the editor's theme from the page's design tokens. */
export function matchTheme(dark: boolean): void {
  const style = getComputedStyle(document.documentElement);
  // A minifier may have shortened #ffffff to #fff, which Monaco does not take.
  const token = (name: string): string =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  const colors = {
    comment: 'faint',
    keyword: 'accent',
    type: 'accent',
    directive: 'c3',
    number: 'good',
    string: 'c1',
  };
  editor.defineTheme('synthscope', {
    base: dark ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries({ '': 'ink', ...colors }).map(([name, color]) => ({
      token: name,
      foreground: token(color).slice(1),
    })),
    colors: {
      'editor.background': token('surface'),
      'editor.foreground': token('ink'),
      'editorLineNumber.foreground': token('faint'),
      ...Object.fromEntries(
        [1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, token('ink')]),
      ),
    },
  });
  editor.setTheme('synthscope');
}
