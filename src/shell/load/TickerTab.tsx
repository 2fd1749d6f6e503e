import { useCallback, useEffect, useState, type ReactElement } from "react";
import { InputError } from "../../engine/errors";
import { tickersIn } from "../../study/fetch/addresses";
import { dismiss, notify } from "../../study/notices";
import { switchStudy } from "../../study/session";
import { currentStudy, openStudy, useStudy } from "../../study/store";
import { extentOf, PRICE_SOURCES, type PriceSource } from "../../study/study";
import { canUpdate, fetchStudy, updateStudy } from "../../study/tickers/fetch-study";
import { READY_LISTS, tickersOf } from "../../study/tickers/lists";
import { serverOffer, throughServer } from "../../study/tickers/local-server";
import { EARLIEST, shortfallsInWords, type Order, type Shortfall } from "../../study/tickers/order";
import { announceChange } from "../../study/undo";
import { Select, Switch } from "../controls/inputs";
import { closeLoadDialog, loadStore } from "./load-store";
import "./tabs.css";
import { TaskStatus } from "./TaskStatus";
import { useTask } from "./use-task";

type ListId = keyof typeof READY_LISTS;

const CURRENCIES: [string, string][] = [
  ["", "Each share's own"],
  ...["EUR", "USD", "GBP", "CHF", "JPY", "PLN", "CZK", "HUF", "RON"].map((code): [string, string] => [code, code]),
];
const TERMS: Record<PriceSource, string> = {
  yahoo: "Yahoo's service is unofficial and for personal use.",
  eodhd: "EODHD's free plan gives 20 tickers a day, and one year.",
  ecb: "Give the ECB's series keys, such as EXR/D.PLN+HUF.EUR.SP00.A, or CISS.",
};

/** A notice outlasts the dialog, so that a missing bank is not overlooked. */
function reportShortfalls(shortfalls: Shortfall[]): void {
  if (shortfalls.length === 0) return dismiss("fetch");
  notify({ topic: "fetch", tone: "warning", text: `Not fetched. ${shortfallsInWords(shortfalls).join(" ")}` });
}

function commandFor({ source, tickers, from, currency, ciss }: Order, list: ListId | undefined): string {
  const listed = list ? tickersOf(READY_LISTS[list]) : [];
  const isWhole = list && listed.every((ticker) => tickers.includes(ticker));
  const named = isWhole ? [...tickers.filter((ticker) => !listed.includes(ticker)), "--list", list] : tickers;
  const words = named.map((word) => (/^[\w./+=-]+$/.test(word) ? word : `"${word.replace(/["$`\\!]/g, "")}"`));
  const flags = [
    source !== "yahoo" && `--source ${source}`,
    from && `--from ${from}`,
    currency && `--currency ${currency}`,
  ];
  return [
    "node bin/spillscope.js fetch",
    words.join(" ") || "TICKER...",
    ...flags,
    ciss && "--ciss",
    "--study banks.spillscope.json",
  ]
    .filter(Boolean)
    .join(" ");
}

export function TickerTab(): ReactElement {
  const [offer, setOffer] = useState<{ lacksKey: string[] } | "none">();
  const [form, setForm] = useState({ source: "yahoo" as PriceSource, text: "", from: "", currency: "", ciss: false });
  const [listId, setListId] = useState<ListId>();
  const study = useStudy((whole) => whole);
  const task = useTask();
  const { run } = task;
  const { source } = form;
  const list = listId && READY_LISTS[listId];
  const order: Order = {
    ...{ source, tickers: tickersIn(form.text), from: form.from || undefined },
    currency: (source !== "ecb" && form.currency) || undefined,
    ciss: form.ciss || undefined,
  };
  const change = (changes: Partial<typeof form>): void => setForm({ ...form, ...changes });

  const update = useCallback(
    (added: Order, described?: typeof list) =>
      run("Fetching…", async (signal, tell) => {
        const updated = await updateStudy(currentStudy(), added, throughServer(signal, tell), described);
        signal.throwIfAborted();
        announceChange(updated.notes.join(" "), () => openStudy(updated.study));
        reportShortfalls(updated.shortfalls);
        closeLoadDialog();
      }),
    [run],
  );
  const open = (): void =>
    run("Fetching…", async (signal, tell) => {
      if (order.tickers.length === 0) throw new InputError("Type some tickers, or choose a list.");
      const fetched = await fetchStudy(order, throughServer(signal, tell), list);
      signal.throwIfAborted();
      switchStudy(fetched.study);
      notify({ topic: "data", text: [`Fetched ${extentOf(fetched.study.data)}.`, ...fetched.notes].join(" ") });
      reportShortfalls(fetched.shortfalls);
      closeLoadDialog();
    });
  useEffect(() => void serverOffer().then((found) => setOffer(found ?? "none")), []);
  useEffect(() => {
    if (typeof offer !== "object" || !loadStore.getState().updating) return;
    loadStore.setState({ updating: false });
    update({ source: "yahoo", tickers: [] });
  }, [offer, update]);

  const isBusy = offer === undefined || Boolean(task.doing);
  const lacksKey = typeof offer === "object" && offer.lacksKey.includes(source);
  const { feed } = study.source;
  return (
    <div className="form">
      {offer === "none" && (
        <p className="notice">
          Browsers cannot read the price sources, so this site cannot fetch. In a copy of Spillscope on your own
          machine, run <code>npm start</code> and use this tab there, or run the command below and open its file here.
        </p>
      )}
      <label className="field">
        Tickers to fetch
        <textarea
          rows={3}
          spellCheck={false}
          value={form.text}
          placeholder="PKO.WA OTP.BD EBS.VI ^STOXX"
          onChange={(event) => change({ text: event.target.value })}
        />
      </label>
      <p className="row" role="group" aria-label="Ready lists">
        <span className="hint">Or a ready list:</span>
        {(Object.keys(READY_LISTS) as ListId[]).map((id) => (
          <button
            key={id}
            type="button"
            onClick={() => {
              setListId(id);
              change({ text: tickersOf(READY_LISTS[id]).join(" ") });
            }}
          >
            {READY_LISTS[id].name}
          </button>
        ))}
      </p>
      <div className="row">
        <Select label="Source" value={source} options={PRICE_SOURCES} onChange={(next) => change({ source: next })} />
        <div className="field">
          <label htmlFor="first-date">{`First date, or ${EARLIEST.slice(0, 4)}`}</label>
          <input
            id="first-date"
            type="date"
            value={form.from}
            onChange={(event) => change({ from: event.target.value })}
          />
        </div>
        {source !== "ecb" && (
          <Select
            label="Currency"
            value={form.currency}
            options={CURRENCIES}
            onChange={(currency) => change({ currency })}
          />
        )}
        <Switch label="Add the ECB's stress index (CISS)" value={form.ciss} onChange={(ciss) => change({ ciss })} />
      </div>
      <p className={lacksKey ? "notice warning" : "hint"}>
        {lacksKey
          ? "EODHD needs a key. Put it in the environment variable EODHD_API_KEY, and start Spillscope again."
          : TERMS[source]}
      </p>
      {offer === "none" ? (
        <>
          <code className="command">{commandFor(order, listId)}</code>
          {canUpdate(study) && (
            <p className="hint">
              To update the open study, save its file from Share and run{" "}
              <code>node bin/spillscope.js fetch --study FILE</code>.
            </p>
          )}
        </>
      ) : (
        <p className="row">
          <button type="button" className="primary" disabled={isBusy || lacksKey} onClick={open}>
            Fetch as a new study
          </button>
          {canUpdate(study) && (
            <>
              <button
                type="button"
                disabled={isBusy || lacksKey || order.tickers.length === 0}
                onClick={() => update(order, list)}
              >
                Fetch into the open study
              </button>
              <button
                type="button"
                disabled={isBusy}
                onClick={() => update({ ...order, tickers: [], from: undefined })}
              >
                Update prices
              </button>
              <span className="hint">
                {feed
                  ? `The open study was last fetched on ${feed.fetched}.`
                  : `Updating asks ${PRICE_SOURCES[source]} for the open study's series by their names.`}
              </span>
            </>
          )}
        </p>
      )}
      <TaskStatus task={task} />
    </div>
  );
}
