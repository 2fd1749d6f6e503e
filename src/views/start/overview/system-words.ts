import { dateInWords, fixed, percent, shareAsPercent } from "../../../charts/format";
import type { briefing, Span } from "../../../engine/analyses/today";
import { counted, listInWords } from "../../../engine/words";
import type { ResultOf } from "../../../study/use-analysis";

export type Briefing = ResultOf<typeof briefing>;
type NameOf = (ticker: string) => string;

const share = percent(1);

/** @param isDated It stands where no caption gives the window. */
export function levelSentence(result: Briefing, isDated = true): string {
  const { total, observations, series, end, withinNoise, marketTwin, beyondMarket, transform } = result;
  if (withinNoise) {
    return (
      `With ${counted(observations, "day")} of ${counted(series.length, "bank")}, who passes risk to whom cannot be told from noise, ` +
      "so no level or sender is given."
    );
  }
  const subject =
    transform.includes("return") && transform !== "abs-return"
      ? "returns"
      : transform === "none"
        ? "series"
        : "volatility";
  const level = `${isDated ? `In the ${observations} days to ${dateInWords(end)}, ` : ""}${share(total)} of the surprises in a bank's ${subject} were shared with other banks.`;
  if (!marketTwin || Number.isNaN(marketTwin.mean)) return level;
  return beyondMarket
    ? `${level} The market alone would give ${share(marketTwin.mean)}. The rest goes beyond it, but may only be similar banks moving together.`
    : `${level} The market alone would give ${share(marketTwin.mean)}${total > marketTwin.mean ? ", and the gap may be chance:" : ", so"} nothing here goes beyond the market.`;
}

function againstHistory({ history }: Briefing): string {
  const below = history?.shareBelow;
  if (!history || below === undefined) return "";
  const since = `since ${dateInWords(history.dates[0]).replace(/^\d+ /, "")}`;
  if (below === 0 || below === 1) return `The level is the ${below === 0 ? "lowest" : "highest"} ${since}.`;
  const [word, part] = below >= 0.5 ? ["higher", below] : ["lower", 1 - below];
  return `The level is ${word} than on ${shareAsPercent(0)(Math.min(0.99, part))} of days ${since}.`;
}

function changeInWords({ changes }: Briefing, span: Span, nameOf: NameOf): string {
  const change = changes[span];
  if (!change) return "";
  const { value, usual, unusual, exitOf, joined, left } = change;
  const size = fixed(1)(Math.abs(value));
  if (size === fixed(1)(0)) return `It has not moved over the ${span}.`;
  const moved = `Over the ${span} it ${value < 0 ? "fell" : "rose"} ${size} points`;
  if (exitOf)
    return `${moved}, mostly because the extreme moves of ${dateInWords(exitOf)} left the window. That is not news.`;
  const turnover = Object.entries({ joined, left }).flatMap(([verb, tickers]) =>
    tickers.length > 0 ? `${listInWords(tickers.map(nameOf), 3)} ${verb}` : [],
  );
  if (turnover.length > 0) return `${moved}, but ${turnover.join(" and ")} the sample, which moves it by itself.`;
  if (!usual) return `${moved}.`;
  return `${moved}, ${unusual ? `which few ${span}s have matched` : "an ordinary change"}.`;
}

export function historySentence(result: Briefing, span: Span, nameOf: NameOf): string {
  return `${againstHistory(result)} ${changeInWords(result, span, nameOf)}`.trim();
}

export function sendersSentence({ senders }: Briefing, nameOf: NameOf): string {
  if (!senders) return "Testing whether any bank sends more than the market explains…";
  if (senders.length === 0)
    return "No bank clearly sends more than its tie to the market explains, so do not read this order as influence.";
  const [sends, ties] =
    senders.length === 1 ? ["sends", "its tie to the market explains"] : ["send", "their ties to the market explain"];
  return `${listInWords(senders.map(nameOf), 5)} ${sends} more than ${ties}. Moving closely with similar banks can do that too.`;
}
