import { fixed, plainPercent } from "../../../charts/format";
import type { quantilogramPair, Direction } from "../../../engine/analyses/crashes";
import { counted } from "../../../engine/words";
import type { Banks } from "../../../shell/use-banks";
import { captionOf, datesInWords, transformInWords } from "../../../shell/wording";
import type { ResultOf } from "../../../study/use-analysis";
import { CORRECTIONS, pIs, type TailResult } from "./captions";

export type Pair = ResultOf<typeof quantilogramPair>;

export function pairCaption(result: Pair, ...details: string[]): string {
  const { start, end, observations, transform, settings, blockLength } = result;
  return captionOf(
    ...[datesInWords(start, end), counted(observations, "date"), transformInWords(transform), ...details],
    `${counted(settings.replications, "replication")} in blocks of about ${counted(Math.round(blockLength), "day")}`,
  );
}

export function directionTitle({ source, receiver }: Direction, banks: Banks): string {
  return `From ${banks.name(source)} to ${banks.name(receiver)}`;
}

/** The Q test as a reader would say it; `network` tells whether it survives the correction. */
export function testInWords(direction: Direction, { settings }: Pair, banks: Banks, network?: TailResult): string {
  const { q, critical, pValue } = direction;
  const statistic = `Q over ${counted(settings.lags, "lag")} is ${fixed(1)(q)}`;
  if (Number.isNaN(pValue))
    return `${statistic}; ${settings.test === "none" ? "it is not tested" : "its test is to come"}.`;
  const [source, receiver] = [direction.source, direction.receiver].map(banks.name);
  const evidence = `${statistic}, and chance exceeds ${fixed(1)(critical)} only ${plainPercent(settings.level)} of the time (${pIs(pValue)})`;
  if (pValue > settings.level)
    return `There is no evidence that tail days at ${source} predict those at ${receiver}: ${evidence}.`;
  const found = `Tail days at ${source} help to predict those at ${receiver}: ${evidence}.`;
  if (!network || settings.correction === "none") return found;
  const linked = pValue <= network.passingLevel;
  return `${found} ${linked ? "It also passes" : "But it does not pass"} the ${CORRECTIONS[settings.correction]} for testing every pair.`;
}
