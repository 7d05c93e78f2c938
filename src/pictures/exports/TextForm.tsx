import { type ReactNode, useEffect, useRef, useState } from 'react';
import { counted } from '../../engine/core/words';
import { titleOfPane } from './capture';
import { tablesOf } from './pane-tables';
import type { TextTable } from './text-tables';

const MOST_CELLS = 6000;

function Shown({ title, head, rows }: TextTable): ReactNode {
  const shown = rows.slice(0, Math.ceil(MOST_CELLS / Math.max(6, rows[0].length)));
  return (
    <>
      <table>
        {title && <caption>{title}</caption>}
        {head && (
          <thead>
            <tr>
              {head.map((text, at) =>
                text ? (
                  <th key={at} scope="col">
                    {text}
                  </th>
                ) : (
                  <td key={at} />
                ),
              )}
            </tr>
          </thead>
        )}
        <tbody>
          {shown.map((cells, row) => (
            <tr key={row}>
              {cells.map((text, at) =>
                head && at === 0 && text ? (
                  <th key={at} scope="row">
                    {text}
                  </th>
                ) : (
                  <td key={at}>{text}</td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {shown.length < rows.length && (
        <p>The CSV file has {counted(rows.length - shown.length, 'more row')}.</p>
      )}
    </>
  );
}

/** Covers a pane's picture with its tables. The picture is still drawn below, and they follow its changes. */
export function TextForm({ pane }: { pane: HTMLElement }): ReactNode {
  const form = useRef<HTMLDivElement>(null);
  const [tables, setTables] = useState(() => tablesOf(pane));
  useEffect(() => {
    const own = form.current;
    const body = own?.parentElement;
    if (!own || !body) return undefined;
    const cover = (isCovered: boolean): void => {
      for (const child of body.children) child.toggleAttribute('inert', isCovered && child !== own);
    };
    const observer = new MutationObserver((changes) => {
      if (changes.every(({ target }) => own.contains(target))) return;
      cover(true);
      setTables(tablesOf(pane));
    });
    cover(true);
    observer.observe(body, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    return () => {
      observer.disconnect();
      cover(false);
    };
  }, [pane]);
  return (
    <div
      ref={form}
      className="text-form scrolls"
      role="group"
      aria-label={`${titleOfPane(pane)}, as a table`}
      tabIndex={0}
    >
      {tables.map((table, at) => (
        <Shown key={at} {...table} />
      ))}
      {tables.length === 0 && <p>There is nothing to list at this move.</p>}
    </div>
  );
}
