import { gapFindings, type Gap } from "../../../sample/window-history";
import type { WindowRun } from "../../../sample/windows";
import { counted, listInWords } from "../../../words";
import type { Findings } from "../../analysis";
import { emptyBandWarnings, thinSampleWarnings } from "../connectedness/estimate";
import { floorWarnings } from "../connectedness/noise-floor";
import { ELASTIC_NET_REMEDY } from "../connectedness/settings";
import { elasticNetHelps } from "../connectedness/specification";
import type { Summaries } from "./history";
import type { RollingFloor } from "./noise-floor";
import { reasonForGap, type RollingJob } from "./solve-windows";

/** A smaller share of unstable windows calls for no other window. */
const OFTEN_UNSTABLE = 0.05;
const MOST_NAMED = 3;

export function historyFindings(
  history: Findings & Summaries & RollingFloor & { dates: string[]; gaps: Gap[] },
  job: RollingJob,
  runs: WindowRun[],
): Required<Findings> {
  const { model, length } = job;
  const mostBanks = Math.max(0, ...runs.map(({ members }) => (reasonForGap(members.length, job) ? 0 : members.length)));
  const tooWide = runs.some(({ members }) => elasticNetHelps(members.length, length, model));
  const remedy = tooWide ? `Use a longer window (--window), fewer banks or ${ELASTIC_NET_REMEDY}.` : undefined;
  const { warnings, notes } = gapFindings(history, remedy);
  warnings.push(
    ...thinSampleWarnings(mostBanks, model.lags, length, model.estimator),
    ...emptyBandWarnings(model),
    ...(history.noiseFloor ? floorWarnings(history.noiseFloor) : []),
  );
  const { names } = job.panel;
  const absent = names.filter((_, bank) => runs.some(({ members }) => members.length > 1 && !members.includes(bank)));
  if (absent.length > 0) {
    const who = absent.length > MOST_NAMED ? counted(absent.length, "bank") : listInWords(absent);
    notes.push(`Some windows lack ${who}, for missing or unmoving values.`);
  }
  const windows = history.dates.length;
  const unstable = history.unstable.filter(Boolean).length;
  const spikes = `The VAR is unstable in ${unstable} of ${counted(windows, "window")}, where the total can spike.`;
  if (unstable > OFTEN_UNSTABLE * windows) warnings.push(`${spikes} A longer window makes that rarer.`);
  else if (unstable > 0) notes.push(spikes);
  return { warnings: [...history.warnings, ...warnings], notes };
}
