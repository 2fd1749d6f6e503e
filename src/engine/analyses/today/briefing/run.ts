import { isoFromDay } from "../../../data/dates";
import { holding } from "../../../inference/claims";
import { descendingOrder } from "../../../numerics/statistics";
import { analysedStep } from "../../../sample/frequency";
import type { PeriodKeys } from "../../../sample/period";
import { buildSample } from "../../../sample/sample";
import { parseSettings } from "../../../settings/parse";
import { runAnalysis, withoutPreviews, type Context, type Findings } from "../../analysis";
import { connectedness, rolling, type ConnectednessResult, type RollingResult } from "../../spillovers";
import { paddingNotes, presentOf } from "../present";
import { spansOf, spansOfChange, type Span } from "../spans";
import { groupFlows, levelChange, shareBelow, type GroupFlow, type LevelChange } from "./readings";
import { FLOOR_DRAWS, HISTORY_YEARS, TWIN_DRAWS, WINDOW_ROWS, type BriefingSettings } from "./settings";

type FromTable =
  "transform" | "lags" | "total" | "net" | "to" | "from" | "withinNoise" | "noiseFloor" | "marketTwin" | "claims";

/** The table's keys are those of `connectedness` on the last window. */
export interface BriefingResult extends Findings, PeriodKeys, Pick<ConnectednessResult, FromTable> {
  /** From the largest net sender. Empty if the table cannot be told from noise. */
  order: string[];
  /** Whether the total exceeds the market twins', and the banks whose net does. Absent until they are tested. */
  beyondMarket?: boolean;
  senders?: string[];
  /** Windows of the same length, of which the table's is the last. */
  history?: { dates: string[]; total: number[]; shareBelow?: number };
  changes: Partial<Record<Span, LevelChange>>;
  groupFlows?: GroupFlow[];
}

export async function run(context: Context<BriefingResult>, settings: BriefingSettings): Promise<BriefingResult> {
  const present = presentOf(context.dataset, settings);
  const { dataset, banks } = present;
  const inner = withoutPreviews({ ...context, dataset });
  // Like a rolling window, the table takes the banks that are complete in it.
  const given = { ...settings, series: banks.names, minCoverage: 1 };
  const { dates } = buildSample(dataset, parseSettings(connectedness.fields, given), { transform: "abs-return" }).panel;
  const spans = spansOf(analysedStep(present.dates, settings.frequency));
  const window = WINDOW_ROWS[spans.step];
  const lastRows = (rows: number): { from: string } => ({ from: isoFromDay(dates.at(-rows) ?? dates[0]) });
  const tableOf = (draws: object): Promise<ConnectednessResult> =>
    runAnalysis(connectedness, inner as Context<ConnectednessResult>, { ...given, ...lastRows(window), ...draws });

  const table = await tableOf(FLOOR_DRAWS);
  const { series, observations, start, end, leftOut, transform, lags, total, net, to, from, withinNoise } = table;
  const result: BriefingResult = {
    ...{ series, observations, start, end, leftOut, transform, lags, total, net, to, from, withinNoise },
    ...{ noiseFloor: table.noiseFloor, order: [], changes: {}, warnings: table.warnings },
    notes: [...paddingNotes(present), ...(table.notes ?? [])],
  };
  if (withinNoise) return result;
  result.order = descendingOrder(net).map((bank) => series[bank]);
  result.groupFlows = table.groups && groupFlows(table.groups);

  if (dates.length > window) {
    const rows = lastRows(window + HISTORY_YEARS * spans.year);
    const history = await runAnalysis(rolling, inner as Context<RollingResult>, { ...given, ...rows, window, lags });
    result.history = { dates: history.dates, total: history.total, shareBelow: shareBelow(history.total, spans.year) };
    for (const span of spansOfChange(spans)) result.changes[span] = levelChange(history, spans[span]);
    if (history.gaps.length > 0) {
      result.warnings.push(`The history has gaps: ${history.gaps[0].reason}. Other banks (--series) may close them.`);
    }
  }
  context.preview(() => result);
  const { marketTwin, claims } = await tableOf({ lags, ...TWIN_DRAWS });
  const sending = holding(claims, "sender").map(({ about }) => about);
  return {
    ...{ ...result, marketTwin, claims },
    beyondMarket: holding(claims, "beyond-market").length > 0,
    senders: result.order.filter((bank) => sending.includes(bank)),
  };
}
