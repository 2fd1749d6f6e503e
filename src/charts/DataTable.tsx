import { useState, type ReactElement } from "react";
import { whole } from "./format";
import { hover, useMarked } from "./highlight";
import { textsOfTable } from "./moves";
import { usePin } from "./pin";
import { useWords } from "./surroundings";
import { numericColumns, rewordedTable, rowTexts, type Cell, type Table } from "./table";

const CELLS_PER_PAGE = 2400;
const MOST_ROWS_PER_PAGE = 120;

function compareCells(a: Cell, b: Cell, direction: number): number {
  if (Number.isNaN(a) || Number.isNaN(b)) return Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  return direction * (typeof a === "number" && typeof b === "number" ? a - b : String(a).localeCompare(String(b)));
}

interface Props {
  table: Table;
  label: string;
  /** Makes each row's first cell a button. */
  onPickRow?(row: number): void;
}

/** Sorts on a click of a heading, and shows long tables a page at a time. */
export function DataTable({ label, onPickRow, ...props }: Props): ReactElement | null {
  const table = rewordedTable(props.table, useWords());
  const { columns, rows, ids } = table;
  const marked = useMarked();
  const pin = usePin();
  const readings = pin && textsOfTable(table);
  const pinnedText = (row: number, column: number): string | undefined => {
    const was = readings && pin.cells.get(readings[row][column].key);
    return was === readings?.[row][column].text ? undefined : was;
  };
  const [sort, setSort] = useState<{ column: number; direction: number }>();
  const [wantedPage, setPage] = useState(0);
  const order = rows.map((_, row) => row);
  if (sort && sort.column < columns.length)
    order.sort((a, b) => compareCells(rows[a][sort.column], rows[b][sort.column], sort.direction));
  const pageSize = Math.max(10, Math.min(MOST_ROWS_PER_PAGE, Math.floor(CELLS_PER_PAGE / columns.length)));
  const lastPage = Math.max(0, Math.ceil(rows.length / pageSize) - 1);
  const page = Math.min(wantedPage, lastPage);
  const shown = order.slice(page * pageSize, (page + 1) * pageSize);
  const numeric = numericColumns(table);
  const sortBy = (column: number): void =>
    setSort({ column, direction: sort?.column === column ? -sort.direction : numeric[column] ? -1 : 1 });
  if (rows.length === 0) return null;
  return (
    <>
      <div className="scrolling table-box" tabIndex={0} role="group" aria-label={label}>
        <table>
          <thead>
            <tr>
              {columns.map(({ label, help }, column) => (
                <th
                  key={column}
                  scope="col"
                  className={numeric[column] ? "number" : undefined}
                  aria-sort={sort?.column === column ? (sort.direction > 0 ? "ascending" : "descending") : undefined}
                >
                  {label && (
                    <button type="button" title={help} onClick={() => sortBy(column)}>
                      {label}
                    </button>
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody onPointerLeave={() => hover(undefined)}>
            {shown.map((row) => {
              const [first, ...others] = rowTexts(table, row);
              return (
                <tr
                  key={row}
                  className={marked !== undefined && ids?.[row] === marked ? "marked" : undefined}
                  onPointerEnter={() => hover(ids?.[row])}
                >
                  <th scope="row" className={numeric[0] ? "number" : undefined}>
                    {onPickRow ? (
                      <button type="button" className="link" onClick={() => onPickRow(row)}>
                        {first}
                      </button>
                    ) : (
                      first
                    )}
                  </th>
                  {others.map((text, at) => (
                    <td key={at} className={numeric[at + 1] ? "number" : text.length > 40 ? "prose" : undefined}>
                      {text}
                      {pinnedText(row, at + 1) && <small className="pinned">{`was ${pinnedText(row, at + 1)}`}</small>}
                    </td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {lastPage > 0 && (
        <p className="row pager">
          <button type="button" disabled={page === 0} onClick={() => setPage(page - 1)}>
            Previous
          </button>
          <span>{`Rows ${whole(page * pageSize + 1)} to ${whole(page * pageSize + shown.length)} of ${whole(rows.length)}`}</span>
          <button type="button" disabled={page === lastPage} onClick={() => setPage(page + 1)}>
            Next
          </button>
        </p>
      )}
    </>
  );
}
