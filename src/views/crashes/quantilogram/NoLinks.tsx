import type { ReactElement } from "react";
import { whole } from "../../../charts/format";
import type { PairSettings } from "../../../engine/analyses/crashes";
import { counted } from "../../../engine/words";
import { smallP, type TailResult } from "./captions";
import { pairsOf } from "./links";

export type Loosen = (key: "test" | "correction" | "level", value: string | number) => void;

export function whyNoLinks(result: TailResult): string {
  const pairs = pairsOf(result);
  const best = pairs.reduce((least, { pValue }) => Math.min(least, pValue), 1);
  const among = result.settings.correction === "none" ? "" : `with ${whole(pairs.length)} pairs tested, `;
  return (
    `No pair passes the test: ${among}a link needs a p-value of ${smallP(result.passingLevel)} or less, and the ` +
    `smallest is ${smallP(best)}. A bank has only about ${counted(Math.min(...result.tailDays), "tail day")} to go on.`
  );
}

/** The steps towards a looser test, mildest first. */
export function LooserTests({ settings, loosen }: { settings: PairSettings; loosen: Loosen }): ReactElement {
  const { test, correction, level } = settings;
  const offers: [offered: boolean, text: string, ...change: Parameters<Loosen>][] = [
    [correction === "bonferroni", "Use the false-discovery correction", "correction", "fdr"],
    [correction !== "none", "Drop the correction", "correction", "none"],
    [test === "bootstrap", "Use the chi-square test", "test", "chi-square"],
    [correction === "none" && level < 0.1, "Test at 10%", "level", 0.1],
    [correction === "none" && test === "chi-square", "Show every pair untested", "test", "none"],
  ];
  return (
    <span className="row">
      {offers
        .filter(([offered]) => offered)
        .map(([, text, key, value]) => (
          <button key={text} type="button" onClick={() => loosen(key, value)}>
            {text}
          </button>
        ))}
    </span>
  );
}
