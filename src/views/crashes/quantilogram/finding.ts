import { rollups } from "d3";
import { whole } from "../../../charts/format";
import { counted, listInWords } from "../../../engine/words";
import { densityText, isAboutFewTailDays, rangeText, type TailResult } from "./captions";
import { testedLeads } from "./links";

function leadsInWords(result: TailResult, nameOf: (ticker: string) => string): string {
  const leads = testedLeads(result);
  const { source, receiver } = leads[0].about;
  const opening = "Even allowing for turbulence that all banks share,";
  if (leads.length === 1)
    return `${opening} a crash at ${nameOf(source)} makes one at ${nameOf(receiver)} likelier in the next days.`;
  const sources = rollups(
    leads,
    ({ length }) => length,
    ({ about }) => about.source,
  )
    .sort((a, b) => b[1] - a[1])
    .map(([ticker, count]) => `${nameOf(ticker)} (${count})`);
  return (
    `${opening} one bank's crash makes another's likelier in the next days in ${whole(leads.length)} of ` +
    `${counted(result.claims?.length ?? 0, "pair")}. They start at ${listInWords(sources, 4)}.`
  );
}

function linksInWords({ density, marketTwin, aboveMarket, settings }: TailResult): string {
  if (settings.test === "none") return "Untested, every pair is drawn as a link.";
  if (density === 0) return "The network has no link.";
  const share = `The network links ${densityText(density)} of pairs`;
  if (!marketTwin) return `${share}, as shared turbulence alone can.`;
  const market = `${share}, where the market alone would link ${rangeText(marketTwin.density.low, marketTwin.density.high)}`;
  return aboveMarket ? `${market}.` : `${market}: nothing here goes beyond the market.`;
}

export function networkFinding(result: TailResult, nameOf: (ticker: string) => string): string {
  if (!result.claims) return "Testing whether any bank's crash predicts another's…";
  if (testedLeads(result).length > 0) return leadsInWords(result, nameOf);
  if (result.claims.length === 0) return `These series are not returns, so no lead is tested. ${linksInWords(result)}`;
  if (result.warnings.some(isAboutFewTailDays))
    return "This period has too few crashes to tell whether one bank's predict another's.";
  const verdict = "No bank's crash is found to predict another's, once shared turbulence is allowed for";
  if (result.density === 0) return `${verdict}: nothing here goes beyond the market.`;
  return `${verdict}. ${linksInWords(result)}`;
}
