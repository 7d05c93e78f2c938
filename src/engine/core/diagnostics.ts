/** A half-open range of UTF-16 offsets in a source text. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** Absent when the fault lies in a setting or in the file as a whole. */
  readonly span?: Span;
  /** The index of the source at fault, if that is not the first. */
  readonly source?: number;
  /** Set when the fault lies in this setting, and not in a source. */
  readonly setting?: string;
  /** The place in a file that is streamed, where there is no text for a span. */
  readonly line?: number;
}

/** A fault in the user's input. Anything else that is thrown is a bug of ours. */
export class InputError extends Error {
  readonly span?: Span;
  /** Set by whoever knows which of several sources was being read. */
  source?: number;
  setting?: string;
  line?: number;

  constructor(message: string, span?: Span) {
    super(message);
    this.span = span && { from: span.from, to: span.to };
  }

  get diagnostic(): Diagnostic {
    const { message, span, source, setting, line } = this;
    return { severity: 'error', message, span, source, setting, line };
  }
}

/** Reads a setting, so that its faults are placed there. */
export function inSetting<T>(key: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) error.setting = key;
    throw error;
  }
}

export function spanning(first: Span, last: Span): Span {
  return { from: Math.min(first.from, last.from), to: Math.max(first.to, last.to) };
}

/** The line and column of an offset, both counted from 1. */
export function placeOf(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1 };
}
