import { dateInWords, fixed, shareAsPercent } from "../../../charts/format";
import type { Measure, Span } from "../../../engine/analyses/today";
import { counted, listInWords } from "../../../engine/words";
import type { Watch } from "./watch-columns";

type NameOf = (ticker: string) => string;

const NAMED_BANKS = 4;
/** A share that is still quoted has not lost everything. */
const fall = (share: number): string => shareAsPercent(0)(Math.min(0.99, -share));

/** The most telling of the measures on which a bank is outside its usual range. */
function strainInWords(result: Watch, ticker: string): string {
  const bank = result.series.indexOf(ticker);
  const { step } = result.spans;
  const shortest = step === "day" || step === "week" ? "month" : step;
  const reasons: Record<Measure, string> = {
    return20: `down ${fall(result.return20[bank])} in a ${shortest}`,
    return5: `down ${fall(result.return5[bank])} in a week`,
    return1: `down ${fall(result.return1[bank])} in a day`,
    drawdown: `${fall(result.drawdown[bank])} below its year's high`,
    volatility: `${fixed(1)(result.volatilityRatio[bank])} times as volatile as usual`,
  };
  const measures = Object.keys(reasons) as Measure[];
  return reasons[measures.find((measure) => result.unusual[bank].includes(measure)) ?? "drawdown"];
}

function firstBanks({ series, order, drawdown }: Watch, nameOf: NameOf): string {
  const first = order.slice(0, Math.min(NAMED_BANKS, Math.ceil(order.length / 2)));
  const falls = first.map((ticker) => fall(drawdown[series.indexOf(ticker)]));
  return listInWords(
    first.map((ticker, at) => `${nameOf(ticker)} (${falls[at]}${at === 0 ? " below its year's high" : ""})`),
  );
}

function strainSentence(result: Watch, nameOf: NameOf): string {
  const { series, order, strain, strained, breadth } = result;
  const date = dateInWords(result.date);
  const judged = strain.filter((verdict) => verdict !== "unknown").length;
  const outside = `${strained.length} of ${counted(judged, "bank")} ${strained.length === 1 ? "is outside its" : "are outside their"} own usual range`;
  if (breadth === "broad") return `Under most strain on ${date}: ${firstBanks(result, nameOf)}. In all, ${outside}.`;
  if (breadth === "isolated") {
    const reasons = strained.map((ticker) => `${nameOf(ticker)} (${strainInWords(result, ticker)})`);
    return `On ${date}, ${outside}: ${listInWords(reasons, NAMED_BANKS)}.`;
  }
  if (breadth === "unknown") {
    return `First on the list on ${date}: ${firstBanks(result, nameOf)}. The past is too short to say whether that is unusual.`;
  }
  if (series.length === 1) return `${date} is calm: ${nameOf(order[0])} is within its own usual range.`;
  const who = judged < series.length ? "every bank with a long enough past" : "every bank";
  return `${date} is calm: ${who} is within its own usual range, even ${nameOf(order[0])}, which heads the list.`;
}

function stopSentence({ stops }: Watch, nameOf: NameOf): string {
  if (stops.length === 0) return "";
  const [{ series, date, drawdown }] = stops;
  return stops.length === 1
    ? ` ${nameOf(series)} has had no price since ${dateInWords(date)}, when it stood ${fall(drawdown)} below its year's high.`
    : ` Prices have stopped for ${listInWords(
        stops.map((stop) => `${nameOf(stop.series)} (${dateInWords(stop.date)})`),
        NAMED_BANKS,
      )}.`;
}

export function watchFinding(result: Watch, nameOf: NameOf): string {
  return strainSentence(result, nameOf) + stopSentence(result, nameOf);
}

export function changeSentence({ changes }: Watch, span: Span, nameOf: NameOf): string {
  const { newlyStrained = [], eased = [] } = changes[span] ?? {};
  const parts = { "Newly outside the usual range": newlyStrained, "Back within the usual range": eased };
  return Object.entries(parts)
    .flatMap(([what, tickers]) =>
      tickers.length > 0 ? `${what}: ${listInWords(tickers.map(nameOf), NAMED_BANKS)}.` : [],
    )
    .join(" ");
}
