import { percent } from "../../../charts/format";
import type { SpilloverClaim } from "../../../engine/analyses/spillovers";
import { holding } from "../../../engine/inference/claims";
import { listInWords } from "../../../engine/words";
import type { Banks } from "../../../shell/use-banks";
import type { Connectedness } from "./period-runs";

const OF_VOLATILITY = ["abs-return", "parkinson", "garman-klass"];

export const NOT_RANKED = "These dates cannot tell the banks from unrelated ones, so none is ranked.";

export function sendersOf(claims: SpilloverClaim[] | undefined): string[] {
  return holding(claims, "sender").flatMap(({ about }) => (typeof about === "string" ? [about] : []));
}

/** What the claims allow to be said. Nothing until they have been tested. */
export function verdictOf({ claims }: Pick<Connectedness, "claims">, banks: Banks): string {
  if (!claims) return "";
  const isBeyond = holding(claims, "beyond-market").length > 0;
  const senders = sendersOf(claims).map(banks.name);
  if (!isBeyond && senders.length === 0)
    return "Nothing here goes beyond the market, in the total or in any bank's net.";
  const total = isBeyond
    ? "The banks move together more than the market explains"
    : "The total is no more than the market explains";
  if (senders.length === 0) return `${total}, but no bank stands out as a source.`;
  const sending = `${listInWords(senders, 5)} ${senders.length > 1 ? "send" : "sends"} more, net, than the market accounts for`;
  return `${total}, ${isBeyond ? "and" : "but"} ${sending}.`;
}

export function finding(result: Connectedness, banks: Banks): string {
  const { total, marketTwin, noiseFloor, withinNoise, transform } = result;
  if (withinNoise) {
    const chance = noiseFloor?.draws ? `, and chance alone gives ${percent(0)(noiseFloor.mean)}` : "";
    return `${NOT_RANKED} The total is ${percent(2)(total)}${chance}. Try a longer period or fewer banks.`;
  }
  const subject = OF_VOLATILITY.includes(transform) ? "volatility" : "movement";
  const shared = `${percent(2)(total)} of the average bank's ${subject} is shared with other banks`;
  return marketTwin?.draws
    ? `${shared}; the market alone would give ${percent(1)(marketTwin.mean)}. ${verdictOf(result, banks)}`
    : `${shared}, which a common market would also cause.`;
}
