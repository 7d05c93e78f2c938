import type { ReactNode } from 'react';

const MOST_LINES = 2500;
const TOKENS =
  /(\/\/.*|\b\d+'[db]\d+|\b(?:module|endmodule|input|output|reg|wire|signed|assign|always|posedge|negedge|case|endcase|default|begin|end|if|else|for|task|endtask|initial|integer)\b)/;

function colored(line: string): ReactNode {
  return line.split(TOKENS).map((piece, at) =>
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
  );
}

/** The first lines of a Verilog file, colored. */
export function Listing({ text }: { text: string }): ReactNode {
  const lines = text.split('\n', MOST_LINES + 1);
  const shown = lines.length > MOST_LINES ? lines.with(-1, '// The download has the rest.') : lines;
  return (
    <pre className="listing scrolls" tabIndex={0}>
      {shown.map((line, at) => (
        <span key={at} className="line">
          {colored(line)}
          {'\n'}
        </span>
      ))}
    </pre>
  );
}
