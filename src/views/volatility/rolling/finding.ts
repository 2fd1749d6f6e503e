import { dateInWords, fixed, percent } from "../../../charts/format";
import { changeBetween } from "../../../engine/analyses/spillovers";
import type { DateRange } from "../../../engine/data/dates";
import { listInWords } from "../../../engine/words";
import type { NamedPeriod } from "../../../study/study";
import { isRolling, type History, type Rolling } from "./captions";
import { trackOf, type TotalKind } from "./tracks";

const share = percent(1);
/** About a month of daily rows. */
const LATELY = 20;

/** Says so if the change up to a window is old news. */
export function exitSentence(result: Rolling, window: number): string {
  const earlier = window - Math.ceil(LATELY / result.settings.step);
  if (earlier < 0 || result.isSketch) return "";
  const { from, change, day, isMostlyExits } = changeBetween(result, earlier, window);
  if (!isMostlyExits || !day) return "";
  return (
    `Its ${change < 0 ? "fall" : "rise"} of ${fixed(1)(Math.abs(change))} points since ${dateInWords(from)} is mostly ` +
    `${dateInWords(day)} leaving the window.`
  );
}

/** From the claims alone. With a period chosen, only those about it. */
export function periodsSentence({ claims = [] }: Rolling, periods: NamedPeriod[], chosen?: NamedPeriod): string {
  const named = ({ from, to }: DateRange): NamedPeriod | undefined =>
    periods.find((period) => period.from === from && period.to === to);
  const tested = claims.flatMap(({ about, untested, holds, difference = 0 }) => {
    const [first, second] = Array.isArray(about) ? about.map(named) : [];
    if (untested || !first || !second || (chosen && ![first, second].includes(chosen))) return [];
    const [higher, lower] = difference > 0 ? [second, first] : [first, second];
    return [{ holds, words: `in ${higher.name} than in ${lower.name}` }];
  });
  if (tested.length === 0) return "";
  const found = tested.filter(({ holds }) => holds).map(({ words }) => words);
  if (found.length > 0) return `Beyond chance, it was higher ${listInWords(found, 3)}.`;
  return chosen
    ? "Its difference from the other periods could be chance."
    : "The periods' differences could be chance.";
}

export function levelSentence(history: History, kind: TotalKind, period: NamedPeriod | undefined): string | undefined {
  const { dates, total, twin, floor, isCorrected } = trackOf(history, kind);
  const shown = [...dates.keys()].filter(
    (at) => Number.isFinite(total[at]) && (!period || (dates[at] >= period.from && dates[at] <= period.to)),
  );
  const last = shown.at(-1);
  if (last === undefined) return undefined;
  const unstable = isRolling(history) ? history.unstable : [];
  const peak = shown.reduce((best, at) => (total[at] > total[best] && !unstable[at] ? at : best), last);
  const aside = shown.some((at) => total[at] > total[peak]) ? " (unstable windows aside)" : "";
  const [market, unrelated] = [twin, floor].map((baseline) => baseline?.mean[last] ?? NaN);
  const against = Number.isNaN(market)
    ? !Number.isNaN(unrelated) && `unrelated banks would give ${share(unrelated)}`
    : `the market alone would give ${share(market)}${Number.isNaN(unrelated) ? "" : ` and unrelated banks ${share(unrelated)}`}`;
  const soFar = !isRolling(history) && !history.average ? "so far, " : "";
  const subject = `${soFar}${period ? `in ${period.name}, ` : ""}${isCorrected ? "corrected " : ""}connectedness`;
  return [
    `${subject[0].toUpperCase()}${subject.slice(1)} peaked at ${share(total[peak])} on ${dateInWords(dates[peak])}${aside}.`,
    `On ${dateInWords(dates[last])} it was ${share(total[last])}${against ? `, where ${against}` : ""}.`,
    history.withinNoise?.[last] && "That cannot be told from noise.",
    isRolling(history) && exitSentence(history, last),
  ]
    .filter(Boolean)
    .join(" ");
}
