import { useId, useState, type ReactElement } from "react";
import { bankField, bankRole, groupingColumns, ROLES, withBankField } from "../../engine/data/bank-table";
import { dayFromIso } from "../../engine/data/dates";
import { changeBanks, useStudy } from "../../study/store";
import { Dialog } from "../controls/Dialog";
import { DraftInput, Select, TextField } from "../controls/inputs";
import { useBanks } from "../use-banks";
import { setShared } from "./shared-settings";

const ROWS_PER_PAGE = 120;

export default function BanksDialog({ onClose }: { onClose(): void }): ReactElement {
  const table = useStudy((study) => study.banks);
  const tickers = useStudy((study) => study.data.panel.names);
  const groupBy = useStudy((study) => study.choices.shared.groupBy);
  const banks = useBanks();
  const [filter, setFilter] = useState("");
  const tickerList = useId();
  const groupings = groupingColumns(table);
  const columns = [
    ...new Set(["name", ...(groupings.length > 0 ? groupings : ["group"]), "country", "parent", "acquired", "sold"]),
  ];
  const matches = (ticker: string): boolean =>
    [ticker, ...columns.map((column) => bankField(table, ticker, column))].some((text) =>
      text.toLowerCase().includes(filter.toLowerCase()),
    );
  const found = tickers.filter(matches);

  const choose = (some: string[], on: boolean): void =>
    setShared({ series: tickers.filter((ticker) => (some.includes(ticker) ? on : banks.chosen.includes(ticker))) });
  const edit = (ticker: string, column: string, text: string): string | undefined => {
    if (["acquired", "sold"].includes(column) && text && Number.isNaN(dayFromIso(text))) return "Write it YYYY-MM-DD.";
    if (column === "parent" && text === ticker) return "A bank cannot be its own parent.";
    changeBanks((current) => withBankField(current, ticker, column, text));
    if (column === "group" && !groupBy) setShared({ groupBy: column });
  };
  const setRole = (ticker: string, role: string): void => {
    edit(ticker, "role", role);
    choose([ticker], role === "bank");
  };
  const addColumn = (text: string): string | undefined => {
    const column = text.trim().toLowerCase();
    if (!column || [...table.columns, ...columns, "role"].includes(column)) return "Give a name that no column has.";
    changeBanks((current) => withBankField(current, tickers[0], column, ""));
  };

  return (
    <Dialog title="Banks" onClose={onClose} wide>
      <div className="row">
        <label className="field">
          Find
          <input type="search" value={filter} onChange={(event) => setFilter(event.target.value)} />
        </label>
        <button
          type="button"
          onClick={() =>
            choose(
              found.filter((ticker) => bankRole(table, ticker) === "bank"),
              true,
            )
          }
        >
          {filter ? "Use these" : "Use all"}
        </button>
        <button type="button" onClick={() => choose(found, false)}>
          {filter ? "Leave these out" : "Use none"}
        </button>
        <Select
          label="Group by"
          value={String(groupBy ?? "")}
          options={[["", "No groups"], ...groupings.map((column): [string, string] => [column, column])]}
          onChange={(column) => setShared({ groupBy: column || undefined })}
        />
        <TextField label="New column" value="" placeholder="Name, then Enter" onCommit={addColumn} />
      </div>
      <datalist id={tickerList}>
        {tickers.map((ticker) => (
          <option key={ticker} value={ticker} />
        ))}
      </datalist>
      <div className="scrolling">
        <table className="editor">
          <thead>
            <tr>
              {["ticker", ...columns, "role"].map((column) => (
                <th key={column}>{column}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {found.slice(0, ROWS_PER_PAGE).map((ticker) => (
              <tr key={ticker}>
                <th scope="row">
                  <label className="switch">
                    <input
                      type="checkbox"
                      checked={banks.chosen.includes(ticker)}
                      onChange={(event) => choose([ticker], event.target.checked)}
                    />
                    {ticker}
                  </label>
                </th>
                {columns.map((column) => (
                  <td key={column} className={column === "name" ? "name" : undefined}>
                    <DraftInput
                      name={`${column} of ${ticker}`}
                      value={bankField(table, ticker, column)}
                      list={column === "parent" ? tickerList : undefined}
                      onCommit={(text) => edit(ticker, column, text.trim())}
                    />
                  </td>
                ))}
                <td>
                  <select
                    aria-label={`role of ${ticker}`}
                    value={bankRole(table, ticker)}
                    onChange={(event) => setRole(ticker, event.target.value)}
                  >
                    {ROLES.map((role) => (
                      <option key={role}>{role}</option>
                    ))}
                  </select>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {found.length > ROWS_PER_PAGE && (
        <p className="hint">{`The first ${ROWS_PER_PAGE} of ${found.length} are listed. Use Find to reach the rest.`}</p>
      )}
    </Dialog>
  );
}
