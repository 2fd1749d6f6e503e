import type { Panel } from "../../../data/panel";
import { splitRuns, type WindowRun } from "../../../sample/windows";
import { counted } from "../../../words";
import type { Context, Findings } from "../../analysis";
import { signedPanel, SIGNS } from "../connectedness/asymmetry";
import { windowsPerChunk } from "./cost";
import { blankMargins, copyMargins, withAsymmetry, type Asymmetry, type Margins } from "./history";
import { solveWindows, type RollingJob } from "./solve-windows";

/** The same windows, with the same banks and lags, on gains alone and on losses alone. */
export async function signedHistories(
  context: Context,
  job: RollingJob,
  runs: WindowRun[],
  { total }: { total: number[] },
): Promise<Asymmetry & Findings> {
  const width = job.panel.names.length;
  const pieces = splitRuns(runs, windowsPerChunk(width, job));
  const historyOf = async (panel: Panel): Promise<Margins> => {
    const margins = blankMargins(total.length, width);
    const signed = { ...job, panel, model: { ...job.model, bands: undefined } };
    await context.map(solveWindows, signed, pieces, (solved, piece) =>
      copyMargins(margins, solved, pieces[piece].first),
    );
    return margins;
  };
  const panels = SIGNS.map((sign) => signedPanel(job.panel, sign));
  const histories = await Promise.all(panels.map(historyOf));
  const warnings = SIGNS.flatMap((sign, at) => {
    const lost = histories[at].total.filter((value, window) => Number.isNaN(value) && !Number.isNaN(total[window]));
    const told = `In ${counted(lost.length, "window")} a bank has too few ${sign} values to fit them alone. Use a longer window (--window).`;
    return lost.length > 0 ? [told] : [];
  });
  return { ...withAsymmetry(histories), warnings };
}
