import { shareAsPercent, signed, significant, type Format } from "../../../charts/format";
import type { scenario } from "../../../engine/analyses/today";
import { counted, listInWords } from "../../../engine/words";
import { captionOf, datesInWords } from "../../../shell/wording";
import type { ResultOf } from "../../../study/use-analysis";

export type Scenario = ResultOf<typeof scenario>;
type NameOf = (ticker: string) => string;

const NAMED_BANKS = 3;

const points = signed(1);
export const movePercent: Format = (value) => `${points(value)}%`;
const move: Format = (share) => movePercent(100 * share);

export const sourceName = (series: string | null, nameOf: NameOf): string =>
  series === null ? "the average bank" : nameOf(series);

export function shocksInWords({ shocks }: Scenario, nameOf: NameOf): string {
  return listInWords(
    shocks.map(({ series, move: size }) => {
      const amount = `${significant(100 * Math.abs(size))}%`;
      return `${sourceName(series, nameOf)} ${size === 0 ? "stays flat" : `${size < 0 ? "falls" : "rises"} ${amount}`}`;
    }),
    4,
  );
}

export function scenarioCaption(result: Scenario, nameOf: NameOf): string {
  return captionOf(
    `If ${shocksInWords(result, nameOf)}`,
    counted(result.series.length, "bank"),
    `fitted ${datesInWords(result.start, result.end)}`,
  );
}

function othersInWords(result: Scenario, nameOf: NameOf): string {
  const { others, order, series, tied, expected, shocks } = result;
  const falls = others.expected < 0;
  const ranked = falls ? order : order.toReversed();
  const first = ranked
    .filter((ticker) => tied[series.indexOf(ticker)] && expected[series.indexOf(ticker)] < 0 === falls)
    .slice(0, Math.min(NAMED_BANKS, order.length - 1));
  const among = first.some((ticker, place) => ticker !== ranked[place]) ? "among those clearly tied to it " : "";
  const most = listInWords(first.map((ticker) => `${nameOf(ticker)} (${move(expected[series.indexOf(ticker)])})`));
  // The banks' mean is then the shock itself.
  if (shocks.some((shock) => shock.series === null))
    return most ? `${among}the largest moves to expect are those of ${most}` : "no bank stands out";
  const isOne = others.banks === 1;
  const who = isOne ? nameOf(order[0]) : `the ${order.length < series.length ? "other " : ""}banks`;
  const range = `8 times in 10 between ${move(others.low)} and ${move(others.high)}`;
  if (!others.tied) return `no clear move of ${who} comes with it (${range})`;
  const verb = `${falls ? "fall" : "rise"}${isOne ? "s" : ""}`;
  return `${who} typically ${verb} ${shareAsPercent(1)(Math.abs(others.expected))} (${range})${most && `, ${among}most of all ${most}`}`;
}

export function scenarioFinding(result: Scenario, nameOf: NameOf): string {
  return (
    `When ${shocksInWords(result, nameOf)} in one day, ${othersInWords(result, nameOf)}. ` +
    "This is what usually comes with such a move, not what it causes." +
    (result.precedents === 0 ? " No day in these data went so far, so it is an extrapolation." : "")
  );
}
