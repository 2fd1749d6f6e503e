import type { Dataset } from "../../../data/dataset";
import { lastOnOrBefore } from "../../../data/dates";
import { carriedForward, type Panel } from "../../../data/panel";
import { averageRanks, indices } from "../../../numerics/statistics";
import { capitalShortfall, longRunShortfall } from "../../yardsticks";
import { exposureOf, type Market } from "./market";
import type { WatchSettings } from "./settings";
import type { Spans } from "../spans";
import { MEASURES, reader, type Measure, type Track } from "./track";
import { againstPast, type AgainstPast } from "./usual";

export interface Watched {
  dataset: Dataset;
  series: string[];
  tracks: Track[];
  market?: Market;
  spans: Spans;
  settings: WatchSettings;
}

/** The watchlist on one date, by bank. */
export interface Standing extends Record<Measure, number[]> {
  past: AgainstPast[];
  /** Positions of the banks, the one under most strain first. */
  order: number[];
  beta?: number[];
  mes?: number[];
  caps?: number[];
  liabilities?: number[];
  leverage?: number[];
  srisk?: number[];
}

/** A bank that has no month's return yet comes last. */
function strainOrder({ return20, drawdown, volatility }: Record<Measure, number[]>): number[] {
  const negated = (values: number[]): number[] => values.map((value) => -value);
  const ranks = [negated(return20), negated(drawdown), volatility].map(averageRanks);
  const sums = return20.map((_, bank) => ranks[0][bank] + ranks[1][bank] + ranks[2][bank] || 0);
  return indices(sums.length).sort((a, b) => sums[b] - sums[a] || return20[a] - return20[b] || 0);
}

export function standingOn(day: number, { dataset, series, tracks, market, spans, settings }: Watched): Standing {
  const rows = tracks.map(({ days }) => lastOnOrBefore(days, day));
  const measures = Object.fromEntries(
    MEASURES.map((measure) => [measure, tracks.map((track, bank) => reader(track, measure, spans)(rows[bank]))]),
  ) as Record<Measure, number[]>;
  const exposures =
    market && tracks.map((track, bank) => exposureOf(track, rows[bank], market, spans, settings.quantile));
  const standing = {
    ...measures,
    past: tracks.map((track, bank) => againstPast(track, rows[bank], spans)),
    order: strainOrder(measures),
    ...(exposures && { beta: exposures.map(({ beta }) => beta), mes: exposures.map(({ mes }) => mes) }),
  };
  if (!dataset.caps || !dataset.liabilities) return standing;
  const known = (panel: Panel): number[] => series.map((name) => carriedForward(panel, name, [day])[0]);
  const [caps, liabilities] = [known(dataset.caps), known(dataset.liabilities)];
  return {
    ...{ ...standing, caps, liabilities },
    leverage: caps.map((cap, bank) => 1 + liabilities[bank] / cap),
    srisk: standing.beta?.map((beta, bank) =>
      capitalShortfall(longRunShortfall(beta, settings), caps[bank], liabilities[bank], settings),
    ),
  };
}
