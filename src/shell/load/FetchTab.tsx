import { useState, type ReactElement } from "react";
import { DataTable } from "../../charts/DataTable";
import { whole } from "../../charts/format";
import { expandAddresses, fileNameOf } from "../../study/fetch/addresses";
import type { Catalogue } from "../../study/fetch/catalogue";
import type { HeldFile } from "../../study/from-files";
import { READY_LISTS, tickersOf } from "../../study/tickers/lists";
import { fetchFiles, type Fetched } from "./read-files";
import { TaskStatus } from "./TaskStatus";
import { useTask } from "./use-task";

interface Props {
  tickerLists: Catalogue["tickerLists"];
  /** Addresses already fetched, which are not asked for again. */
  held: (string | undefined)[];
  onFetched(files: HeldFile[], tickers: string[]): void;
}

const READY = Object.values(READY_LISTS).map((list) => ({ name: list.name, tickers: tickersOf(list) }));

export function FetchTab({ tickerLists, held, onFetched }: Props): ReactElement {
  const [lines, setLines] = useState("");
  const [tickers, setTickers] = useState("");
  const [fetched, setFetched] = useState<Fetched>();
  const task = useTask();
  const start = (): void =>
    task.run("Fetching…", async (signal, tell) => {
      const addresses = expandAddresses(lines, tickers).filter(({ url }) => !held.includes(url));
      const result = await fetchFiles(
        addresses.map((address) => ({ url: address.url, name: fileNameOf(address) })),
        signal,
        tell,
      );
      setFetched(result);
      onFetched(
        result.files,
        addresses.flatMap(({ ticker }) => ticker ?? []),
      );
    });
  const rows = fetched && [
    ...fetched.failures.map(({ name, failure }) => [name, failure]),
    ...fetched.files.map(({ name, bytes }) => [name, `Fetched, ${whole(Math.ceil(bytes.length / 1000))} kB`]),
  ];
  return (
    <div className="form">
      <label className="field">
        Addresses, one a line
        <textarea
          rows={3}
          spellCheck={false}
          value={lines}
          placeholder="https://example.org/prices/{ticker}.csv"
          onChange={(event) => setLines(event.target.value)}
        />
      </label>
      <p className="hint">
        {
          "Links to files on GitHub, Zenodo and Dropbox, to gists and to Google Sheets work too. {ticker} stands for each ticker below. An address that may hold a key is never saved in a link or an export."
        }
      </p>
      <label className="field">
        Tickers
        <textarea rows={2} spellCheck={false} value={tickers} onChange={(event) => setTickers(event.target.value)} />
      </label>
      <p className="row">
        <button type="button" className="primary" disabled={Boolean(task.doing)} onClick={start}>
          Fetch
        </button>
        {[...READY, ...tickerLists].map((list) => (
          <button key={list.name} type="button" onClick={() => setTickers(list.tickers.join(" "))}>
            {list.name}
          </button>
        ))}
      </p>
      <TaskStatus task={task} />
      {rows?.length === 0 && <p className="hint">Everything listed is already fetched.</p>}
      {rows && rows.length > 0 && (
        <DataTable label="Results of fetching" table={{ columns: [{ label: "File" }, { label: "Result" }], rows }} />
      )}
    </div>
  );
}
