import type { ReactNode } from 'react';

const MOST_LINES = 2500;
const TOKENS =
  /(\/\/.*|\b\d+'[db]\d+|\b(?:module|endmodule|input|output|reg|wire|signed|assign|always|posedge|negedge|case|endcase|default|begin|end|if|else|for|task|endtask|initial|integer)\b)/;

/** The first lines of a Verilog file, colored. */
export function Listing({ text }: { text: string }): ReactNode {
  const lines = text.split('\n', MOST_LINES + 1);
  const shown =
    lines.length > MOST_LINES
      ? `${lines.slice(0, -1).join('\n')}\n// The download has the rest.`
      : text;
  return (
    <pre className="listing scrolls" tabIndex={0}>
      {shown.split(TOKENS).map((piece, at) =>
        at % 2 === 0 ? (
          piece
        ) : (
          <span
            key={at}
            className={piece[0] === '/' ? 'comment' : /^\d/.test(piece) ? 'number' : 'keyword'}
          >
            {piece}
          </span>
        ),
      )}
    </pre>
  );
}
