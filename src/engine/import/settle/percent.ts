import type { MarketData, ValueKind } from "../../data/dataset";
import { presentValues } from "../../data/panel";
import { stepOf, type Step } from "../../data/step";
import { correlation, quantile } from "../../numerics/statistics";
import { spread } from "../grid";
import type { UsedTable } from "./used-table";

const RETURNS =
  /(?<!\p{L})(returns?|rets?|renditen?|rendements?|rendimi?ent[oi]s?|rentabilidad(es)?)(?!\p{L})|收益率/iu;
const OTHER_THAN_RETURNS = /standardi[sz]ed|residual|z.?scores?/i;
const PERCENT = /%|per ?cent|prozent|pourcent|(?<!\p{L})pct(?!\p{L})/iu;
/** As a fraction, the usual return is never this large. */
const TOO_LARGE: Record<Step, number> = { day: 0.15, week: 0.2, month: 0.3, quarter: 0.5, year: 1 };
/** In percent it is never this small, whatever the title says. */
const TOO_SMALL = 0.04;

function samplesOf({ panel }: MarketData): Float64Array[] {
  return spread(panel.columns, 30).map((column) => presentValues(column).filter(Boolean).subarray(0, 1000));
}

/** Up about as often as down, with no memory of the day before. */
function goesLikeReturns(values: Float64Array): boolean {
  const down = values.filter((value) => value < 0).length / values.length;
  return (
    down > 0.15 && down < 0.8 && !(values.length > 20 && correlation(values.subarray(1), values.subarray(0, -1)) > 0.6)
  );
}

/**
 * Tells returns that are in percent, and makes fractions of them. Read as they stand, every fall of 1% or more would be
 * a loss of everything, and count as missing.
 */
export function settleUnit({ table, reading, options }: UsedTable, given: ValueKind | undefined): void {
  const { data, decisions, notes } = reading;
  if (!data || (given ?? data.values) === "prices" || given === "series") return;
  const words = `${reading.titles} ${table.sheet?.name ?? ""} ${table.fileName}`;
  const isStated = PERCENT.test(words) && !decisions.field?.includes("%");
  const samples = samplesOf(data);
  if (!given && data.values === "series") {
    if (2 * samples.filter(goesLikeReturns).length <= samples.length) return;
    if (!options.unit && (!(RETURNS.test(words) || isStated) || OTHER_THAN_RETURNS.test(words)))
      return void notes.push(
        "The values go up and down like returns. If they are, in percent, say so (--values returns).",
      );
    data.values = /(?<!\p{L})(log|ln)/iu.test(words) ? "log-returns" : "returns";
  }
  const all = samples.flatMap((values) => [...values]);
  const usual = quantile(all.map(Math.abs), 0.5);
  const isLarge = usual > TOO_LARGE[stepOf(data.panel.dates)];
  const areImpossible = all.filter((value) => value < -1).length > 0.01 * all.length;
  // Log returns of any size are possible, so the user's word that they are some is not enough to rescale them.
  const mayBeAnySize = given === "log-returns" && data.values !== "log-returns";
  const isPercent = (isStated && usual > TOO_SMALL) || ((isLarge || areImpossible) && !mayBeAnySize);
  decisions.unit = options.unit ?? (isPercent && options.edition !== 1 ? "percent" : "fraction");
  if (decisions.unit === "fraction") return;
  // The rounding makes 1.68 into 0.0168, as if it had been written so.
  const columns = data.panel.columns.map((column) => column.map((value) => Math.round(value * 1e13) / 1e15));
  data.panel = { ...data.panel, columns };
  if (!options.unit) notes.push("The returns were taken to be in percent, and divided by 100 (--unit).");
}
