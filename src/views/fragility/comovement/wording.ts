import { dateInWords, shareAsPercent } from "../../../charts/format";
import type { MeasureKey } from "../../../engine/analyses/fragility";
import type { DateRange } from "../../../engine/data/dates";
import { mean } from "../../../engine/numerics/statistics";
import { MEASURE_ORDER, type Comovement } from "./measures";

const share = shareAsPercent(1);

/** Of the windows that end in the chosen period. */
export function finding(result: Comovement, period?: DateRange): string {
  const { dates, pca, window, marketTwin } = result;
  const counts = (value: number, date: string): boolean =>
    Number.isFinite(value) && (!period || (date >= period.from && date <= period.to));
  const last = pca.findLastIndex((value, at) => counts(value, dates[at]));
  if (last < 0 && pca.some(Number.isFinite)) return "No window that ends in this period has a result: choose another.";
  if (last < 0) return "No window has a result; the notes on the figure say why.";

  const meanOf = (values: number[], ends: string[]): number =>
    mean(values.filter((value, at) => counts(value, ends[at])));
  const average = (key: MeasureKey): string => {
    const alone = marketTwin ? meanOf(marketTwin[key].mean, marketTwin.dates) : NaN;
    return share(meanOf(result[key], dates)) + (Number.isNaN(alone) ? "" : ` (the market alone: ${share(alone)})`);
  };
  const twinned = marketTwin?.dates.indexOf(dates[last]) ?? -1;
  let comparison = "";
  if (marketTwin && twinned >= 0) {
    const isBeyond = MEASURE_ORDER.some((key) => marketTwin[key].above[twinned]);
    comparison = `, where the market alone gives ${share(marketTwin.pca.mean[twinned])}`;
    if (!isBeyond) comparison += ": nothing in that window goes beyond the market";
  } else if (period) {
    comparison = `, and on average in this period for ${average("pca")}`;
  }
  const density = Number.isNaN(meanOf(result.granger, dates))
    ? ""
    : ` Over ${period ? "this period's" : "all"} ${window}-day windows, Granger density averages ${average("granger")}.`;
  return `In the ${window} days to ${dateInWords(dates[last])}, one common factor accounts for ${share(pca[last])} of the banks' moves${comparison}.${density}`;
}
