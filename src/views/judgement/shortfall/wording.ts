import { dateInWords, numberFormat, shareAsPercent } from "../../../charts/format";
import type { DateRange } from "../../../engine/data/dates";
import { packedRow } from "../../../engine/numerics/packed-matrix";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { listInWords } from "../../../engine/words";
import type { Banks } from "../../../shell/use-banks";
import { isDynamic, type DynamicShortfall, type Shortfall } from "./measures";

const loss = shareAsPercent(1);
const share = numberFormat("~%");
const MOST_NAMED = 3;

/** The last date up to the chosen period's end; the first if the period ends before it. */
export function rowInView({ dates }: DynamicShortfall, period?: DateRange): number {
  return Math.max(
    0,
    dates.findLastIndex((date) => !period || date <= period.to),
  );
}

/** Only the totals are compared: a single bank may still lie outside its twins. */
function besideTwins(mes: number, isBeyond: boolean): string {
  return `, where the market alone gives ${loss(mes)}${isBeyond ? "" : ": for the system, nothing here goes beyond the market"}`;
}

function capitalInWords(names: string[], srisk: ArrayLike<number>, total: number, marketFall: number): string {
  if (Number.isNaN(total)) return "";
  const opening = ` By SRISK's formula, a market fall of ${share(marketFall)} would leave`;
  if (total === 0) return `${opening} no bank short of capital.`;
  const [first] = descendingOrder(srisk);
  return `${opening} ${names[first]} shortest of capital, with ${shareAsPercent(0)(srisk[first] / total)} of the total.`;
}

function periodFinding({ mes, standing, srisk, total, marketTwin, settings }: Shortfall, names: string[]): string {
  const isBeyond = Object.values(marketTwin?.total ?? {}).some(({ above }) => above);
  const alone = marketTwin ? besideTwins(marketTwin.total.mes.mean, isBeyond) : "";
  const exposed = descendingOrder(mes).flatMap((bank) => (standing.mes[bank] > 0 ? [names[bank]] : []));
  const ranking =
    exposed.length > 0
      ? ` ${listInWords(exposed, MOST_NAMED)} lost clearly more.`
      : " None lost clearly more than that.";
  return (
    `On the market's worst ${share(settings.quantile)} of days ${names.length > 1 ? "the average bank" : names[0]} ` +
    `${total.mes < 0 ? "gained" : "lost"} ${loss(Math.abs(total.mes))}${alone}.` +
    (names.length > 1 ? ranking : "") +
    capitalInWords(names, srisk, total.srisk, settings.marketFall)
  );
}

function dynamicFinding(result: DynamicShortfall, names: string[], period?: DateRange): string {
  const { dates, total, marketTwin, settings } = result;
  const row = rowInView(result, period);
  const alone = marketTwin
    ? besideTwins(marketTwin.mes.mean[row], marketTwin.mes.above[row] || marketTwin.deltaCoVaR.above[row])
    : "";
  return (
    `For ${dateInWords(dates[row])} the model puts ${names.length > 1 ? "the average bank" : names[0]}'s loss at ${loss(total.mes[row])} ` +
    `if the market has one of its worst ${share(settings.quantile)} of days${alone}.` +
    capitalInWords(names, packedRow(result.srisk, row), total.srisk[row], settings.marketFall)
  );
}

export function finding(result: Shortfall | DynamicShortfall, banks: Banks, period?: DateRange): string {
  const names = result.series.map(banks.name);
  return isDynamic(result) ? dynamicFinding(result, names, period) : periodFinding(result, names);
}
