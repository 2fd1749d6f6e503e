import { EMPTY_BANK_TABLE, mergeBankTables, type BankTable } from "../../engine/data/bank-table";
import { checksumOfData } from "../../engine/data/checksum";
import type { Dataset } from "../../engine/data/dataset";
import { isoFromDay, MS_PER_DAY } from "../../engine/data/dates";
import { columnOf } from "../../engine/data/panel";
import { InputError } from "../../engine/errors";
import { updateDataset } from "../../engine/import/assemble";
import { counted, listInWords } from "../../engine/words";
import { isSimulated, NO_CHOICES, PRICE_SOURCES, type Feed, type PriceSource, type Study } from "../study";
import { fitOf, withoutSeries } from "./joining";
import type { ReadyList } from "./lists";
import { shortfallsInWords, type Delivery, type Order, type Shortfall, type Supplier } from "./order";

export interface Fetched {
  study: Study;
  notes: string[];
  shortfalls: Shortfall[];
}

/** An update asks for some known days again: they show revisions, and the factor of a dividend or a split. */
const OVERLAP_DAYS = 45;

const today = (): string => isoFromDay(Math.floor(Date.now() / MS_PER_DAY));

function nothingArrived(shortfalls: Shortfall[]): InputError {
  return new InputError(["Nothing was fetched.", ...shortfallsInWords(shortfalls)].join("\n"));
}

/** Those that arrived, and those that may yet. The ECB's keys are kept as asked, since one can give several series. */
function worthAsking({ tickers }: Order, shortfalls: Shortfall[]): string[] {
  return tickers.filter((ticker) => !shortfalls.some((shortfall) => shortfall.ticker === ticker && shortfall.lasting));
}

/** The list's word on the tickers that are wanted goes before the source's. */
function describedBy(list: ReadyList | undefined, wanted: string[], banks: BankTable): BankTable {
  if (!list) return banks;
  const listed = { ...list.banks, rows: list.banks.rows.filter(([ticker]) => wanted.includes(ticker)) };
  return mergeBankTables(mergeBankTables(listed, banks), listed);
}

function creditOf({ tickers, currency, ciss }: Feed): string {
  const sources = (Object.keys(tickers) as PriceSource[]).map((source) => PRICE_SOURCES[source]);
  const converted = currency ? `, in ${currency} at the ECB's reference rates` : "";
  return `Fetched from ${listInWords(sources)}${converted}${ciss ? "; CISS from the ECB" : ""}.`;
}

export async function fetchStudy(order: Order, supply: Supplier, chosen?: ReadyList): Promise<Fetched> {
  const list = chosen?.banks.rows.some(([ticker]) => order.tickers.includes(ticker)) ? chosen : undefined;
  const { data, banks, shortfalls, notes } = await supply(order);
  if (!data) throw nothingArrived(shortfalls);
  const { source, from, currency, ciss } = order;
  const [checksum, wanted] = [checksumOfData(data), worthAsking(order, shortfalls)];
  const feed: Feed = { tickers: { [source]: wanted }, from, currency, ciss, fetched: today(), origin: checksum };
  const isWholeList = list?.banks.rows.every(([ticker]) => order.tickers.includes(ticker));
  const label = list && isWholeList ? list.name : listInWords(data.panel.names, 4);
  const groupBy = list?.banks.columns.find((column) => column === "region" || column === "group");
  const study: Study = {
    source: { label, credit: creditOf(feed), checksum, steps: [], feed },
    data,
    banks: describedBy(list, wanted, banks),
    choices: { ...NO_CHOICES, shared: groupBy ? { groupBy } : {} },
  };
  return { study, notes, shortfalls };
}

/** A study of files can be continued if its series are named by their tickers. */
export function canUpdate({ source, data }: Study): boolean {
  return source.feed !== undefined || (!isSimulated(source) && data.values === "prices");
}

function sinceOf({ data: { panel, values } }: Study, tickers: string[]): Order["since"] {
  return tickers.flatMap((ticker): [string, string][] => {
    const last = columnOf(panel, ticker)?.findLastIndex((value) =>
      values === "prices" ? value > 0 : !Number.isNaN(value),
    );
    return last === undefined || last < 0 ? [] : [[ticker, isoFromDay(panel.dates[last] - OVERLAP_DAYS)]];
  });
}

/** A ticker may have passed to another company, and a file's heading may be another's ticker by chance. */
function withoutMisfits(study: Study, delivery: Delivery, trusted: string[]): Delivery {
  const { data } = delivery;
  if (data?.values !== "prices") return delivery;
  const known = data.panel.names.filter((name) => study.data.panel.names.includes(name));
  const fits = known.map((name) => fitOf(study.data.panel, data.panel, name));
  const isMisfit = (name: string, at: number): boolean =>
    !trusted.includes(name) && (fits[at] === "differs" || (fits[at] === "unknown" && !study.source.feed));
  const misfits = known.filter(isMisfit);
  const unjoined = known.filter((name, at) => fits[at] === "unknown" && !misfits.includes(name));
  const reason =
    "Left as it was: the fetched prices cannot be matched with the study's on shared dates, so they may be another share's. To take them anyway, name the ticker in spillscope fetch.";
  const gap = `The new prices of ${listInWords(unjoined)} share no date with the old, so a split or dividend between them would show as a jump.`;
  return {
    ...delivery,
    data: withoutSeries(data, misfits),
    shortfalls: [...delivery.shortfalls, ...misfits.map((ticker) => ({ ticker, reason, lasting: true }))],
    notes: unjoined.length > 0 ? [...delivery.notes, gap] : delivery.notes,
  };
}

/** What to ask of each source: the study's own tickers, and the added ones of theirs. */
function tickersFor({ source: { feed }, data }: Study, added: Order): [PriceSource, string[]][] {
  const own = feed?.tickers ?? { [added.source]: added.tickers.length > 0 ? [] : data.panel.names };
  return (Object.keys(PRICE_SOURCES) as PriceSource[]).flatMap((source) => {
    const kept = (own[source] ?? []).filter((ticker) => source === added.source || !added.tickers.includes(ticker));
    const tickers = [...new Set([...kept, ...(source === added.source ? added.tickers : [])])];
    return tickers.length > 0 ? [[source, tickers]] : [];
  });
}

function requireUpdatable(study: Study, { currency }: Order): void {
  const { feed } = study.source;
  if (!canUpdate(study))
    throw new InputError("This study holds no real share prices, so there is nothing to continue. Fetch a new one.");
  if (feed && currency && currency !== feed.currency)
    throw new InputError(
      `This study's prices are in ${feed.currency ?? "their own currencies"}, so an update cannot be in ${currency} (--currency). Fetch a new study.`,
    );
}

/** Brings the study up to date. `added` may list further tickers, and names the source for a study of files. */
export async function updateStudy(study: Study, added: Order, supply: Supplier, list?: ReadyList): Promise<Fetched> {
  requireUpdatable(study, added);
  const before = study.source.feed;
  const from = added.from ?? (before ? before.from : isoFromDay(study.data.panel.dates[0]));
  const [currency, ciss] = [before?.currency ?? added.currency, added.ciss || before?.ciss];
  const feed: Feed = {
    tickers: {},
    from,
    currency,
    ciss,
    fetched: today(),
    origin: before?.origin ?? study.source.checksum,
  };
  const [notes, shortfalls]: [string[], Shortfall[]] = [[], []];
  let dataset: Dataset = { ...study.data, banks: study.banks };
  let arrived = 0;
  for (const [at, [source, tickers]] of tickersFor(study, added).entries()) {
    const since = added.from ? undefined : sinceOf(study, tickers);
    const order = { source, tickers, from, since, currency, ciss: ciss && at === 0 };
    const delivery = withoutMisfits(study, await supply(order), added.tickers);
    const wanted = worthAsking(order, delivery.shortfalls);
    feed.tickers[source] = tickers.filter(
      (ticker) => wanted.includes(ticker) || before?.tickers[source]?.includes(ticker),
    );
    notes.push(...delivery.notes);
    shortfalls.push(...delivery.shortfalls);
    if (!delivery.data) continue;
    const updated = updateDataset(dataset, delivery.data);
    notes.push(...updated.notes);
    arrived += delivery.data.panel.names.length;
    // The user's own bank table stands. Only a series that it lacks is described.
    const described = describedBy(list, wanted, delivery.banks);
    const known = [...study.data.panel.names, ...dataset.banks.rows.map(([ticker]) => ticker)];
    const rows = described.rows.filter(([ticker]) => !known.includes(ticker));
    const banks = mergeBankTables(dataset.banks, rows.length > 0 ? { ...described, rows } : EMPTY_BANK_TABLE);
    dataset = { ...updated.dataset, banks };
  }
  if (arrived === 0) throw nothingArrived(shortfalls);
  const { banks, ...data } = dataset;
  const { asOf } = study.choices.shared;
  if (asOf) notes.push(`The study is still shown as of ${String(asOf)}.`);
  const ownCredit = before ? study.source.credit?.replace(creditOf(before), "") : study.source.credit;
  const credit = `${ownCredit?.trim() ?? ""} ${creditOf(feed)}`.trim();
  const source = { ...study.source, credit, checksum: checksumOfData(data), feed };
  const isSame = source.checksum === study.source.checksum;
  return {
    study: { ...study, source, data: isSame ? study.data : data, banks },
    notes: [`Fetched ${counted(arrived, "series", "series")}.`, ...notes],
    shortfalls,
  };
}
