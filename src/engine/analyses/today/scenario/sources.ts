import type { Dataset } from "../../../data/dataset";
import { columnOf, type Panel } from "../../../data/panel";
import { InputError } from "../../../errors";
import { requireSeries, type Roles } from "../../../sample/roles";
import { MARKET, parseShocks } from "./shocks";

/** A shock, with the series that it means. */
export interface Source {
  /** As it was given. */
  name: string;
  /** Null for the banks' mean. */
  series: string | null;
  /** A simple return, as a fraction. */
  move: number;
}

export function resolveSources(dataset: Dataset, { market, banks }: Roles, text: string | undefined): Source[] {
  const shocks = text && parseShocks(text);
  if (!shocks) {
    throw new InputError(`Say what falls, in percent (--shock), such as ${banks[0] ?? "A"}=-15 or ${MARKET}=-5.`);
  }
  const sources = shocks.map(({ name, percent }) => ({
    name,
    series: name === MARKET && !dataset.panel.names.includes(name) ? (market ?? null) : name,
    move: percent / 100,
  }));
  requireSeries(
    dataset,
    sources.flatMap(({ series }) => series ?? []),
    "--shock",
  );
  const twice = sources.find(({ series }, at) => sources.findIndex((other) => other.series === series) < at);
  if (twice) throw new InputError(`${twice.name} is shocked twice. Name it once (--shock).`);
  return sources;
}

/** The sources' log returns in a panel whose banks have this mean. */
export function sourceReturns(sources: Source[], returns: Panel, mean: Float64Array): Float64Array[] {
  return sources.map(({ series }) =>
    series === null ? mean : (columnOf(returns, series) ?? new Float64Array(returns.dates.length).fill(NaN)),
  );
}
