import { dateInWords, fixed, percent, shareAsPercent, signed } from "../../../charts/format";
import type { CheckResult } from "../../../engine/analyses/data";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { counted, listInWords } from "../../../engine/words";
import type { Connectedness } from "../../volatility/connectedness/period-runs";
import { floorByWindow, type Rolling } from "../../volatility/rolling/captions";
import { groupFlows, latestWindow, recentChanges, shareBelow, UNUSUAL_SHARE } from "./readings";

type NameOf = (ticker: string) => string;

const NAMED_BANKS = 3;
const share = percent(1);

function noWindow({ gaps }: Rolling): string {
  return `No window has a result${gaps.length > 0 ? `: ${gaps[0].reason}` : " by the end of this period"}.`;
}

function againstHistory(below: number): string {
  if (Number.isNaN(below)) return "";
  if (below === 0 || below === 1) return `, the ${below === 0 ? "lowest" : "highest"} in its history`;
  const [word, part] = below >= 0.5 ? ["higher", below] : ["lower", 1 - below];
  return `, ${word} than in ${shareAsPercent(0)(Math.min(0.99, part))} of its history`;
}

export function levelSentence(history: Rolling, until?: string): string {
  const window = latestWindow(history, until);
  if (window < 0) return noWindow(history);
  const total = history.total[window];
  const [mean, high] = (["mean", "high"] as const).map((point) => floorByWindow(history, point)[window]);
  const floor =
    total > high
      ? `That is ${fixed(1)(total - mean)} points above the ${share(mean)} that unrelated banks would give.`
      : `Unrelated banks would give ${share(mean)}, so it cannot be told from noise.`;
  return (
    `Connectedness was ${share(total)} in the ${history.settings.window} days to ${dateInWords(history.dates[window])}` +
    `${againstHistory(shareBelow(history.total, window))}.${Number.isNaN(mean) ? "" : ` ${floor}`}`
  );
}

export function rolesSentence({ series, net }: Connectedness, nameOf: NameOf): string {
  const order = descendingOrder(net);
  const named = (banks: number[], role: string): string => {
    const first = banks.slice(0, NAMED_BANKS).map((bank) => `${nameOf(series[bank])} (${signed(1)(net[bank])})`);
    return `The main net ${role}${first.length === 1 ? " is" : "s are"} ${listInWords(first)}.`;
  };
  const transmitters = order.filter((bank) => net[bank] > 0);
  const receivers = order.filter((bank) => net[bank] < 0).reverse();
  if (transmitters.length === 0 || receivers.length === 0) return "Every bank sends as much as it receives.";
  return `${named(transmitters, "transmitter")} ${named(receivers, "receiver")}`;
}

export function groupsSentence({ groups }: Connectedness): string {
  if (!groups)
    return "The banks are not grouped. Fill in a column under Banks, such as a region, and choose it in “Group by”.";
  const flows = groupFlows(groups).filter(({ source, receiver }) => source !== receiver);
  const back = flows.find(({ source, receiver }) => source === flows[0].receiver && receiver === flows[0].source);
  if (!back) return "All the banks are in one group.";
  const [{ source, receiver, perBank }] = flows;
  return (
    `The strongest flow between groups runs from ${source} to ${receiver}: on average one bank explains ` +
    `${percent(2)(perBank)} of another's variance in that direction, and ${percent(2)(back.perBank)} in the other.`
  );
}

export const NO_EARLIER_WINDOW =
  "There is no earlier window with a result to compare the latest with. A shorter window may give one.";

export function changesSentence(history: Rolling, nameOf: NameOf, until?: string): string {
  const window = latestWindow(history, until);
  if (window < 0) return "None can be measured until the level has a result.";
  const changes = recentChanges(history, window);
  if (!changes) return NO_EARLIER_WINDOW;
  const { before, total, banks } = changes;
  const overall =
    `Since ${dateInWords(before)} connectedness has ${total.value < 0 ? "fallen" : "risen"} by ` +
    `${fixed(1)(Math.abs(total.value))} points, ${total.unusual ? "an unusual" : "an ordinary"} change.`;
  if (banks.length === 0) return overall;
  const movers = banks.slice(0, 2).map(({ series, value }) => `${nameOf(series)} (${signed(1)(value)})`);
  return (
    `${overall} Net spillover moved most at ${listInWords(movers)}; ${banks.filter(({ unusual }) => unusual).length} of ` +
    `${counted(banks.length, "bank")} left their usual range, where chance gives about ${Math.round(UNUSUAL_SHARE * banks.length)}.`
  );
}

export function dataSentence({ flags, series }: CheckResult, table: Connectedness | undefined, nameOf: NameOf): string {
  const flagged = [...new Set(flags.flatMap((flag) => flag.series ?? []))].map(nameOf);
  const found =
    flags.length === 0
      ? `No suspect jump, stale price or long gap in ${counted(series.length, "series", "series")}.`
      : `There are warnings${flagged.length > 0 ? ` on ${listInWords(flagged, 4)}` : ""}, listed below.`;
  const leftOut = table?.leftOut.map((entry) => nameOf(entry.series)) ?? [];
  if (leftOut.length === 0) return found;
  return `${found} ${listInWords(leftOut, 4)} ${leftOut.length === 1 ? "covers" : "cover"} too little of this period to be ranked.`;
}
