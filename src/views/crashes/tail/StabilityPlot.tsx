import type { ReactElement } from "react";
import { usePalette } from "../../../charts/colours";
import { plainPercent, whole } from "../../../charts/format";
import { extentOf, type Rule } from "../../../charts/marks";
import { XYChart } from "../../../charts/XYChart";
import { tail } from "../../../engine/analyses/crashes";
import { counted } from "../../../engine/words";
import { setSetting } from "../../../shell/controls/SettingsForm";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { MEASURE_LABEL, measureText } from "./captions";
import { pairCaption, type PairResult } from "./PairScatter";

/** The first few ranks leap between 1 and 2, and would flatten the rest if they set the scale. */
const UNSCALED_RANKS = 10;

function adoptThreshold(threshold: number): void {
  setSetting(tail, "quantile", undefined);
  setSetting(tail, "threshold", threshold);
}

function Curves({ result, threshold }: { result: PairResult; threshold?: number }): ReactElement {
  const { accent, muted, noise, warm, ink, categories } = usePalette();
  const { stability, suggestion } = result;
  const { thresholds, measures, normal, student } = stability;
  const x = thresholds.map((_, at) => at + 1);
  const skipped = x.length > 3 * UNSCALED_RANKS ? UNSCALED_RANKS : 0;
  const [, highest] = extentOf([
    [1.1],
    ...[measures, normal.high, student.mean].map((values) => values.slice(skipped)),
  ]);
  const top = Math.min(2, Math.ceil(10 * highest + 0.2) / 10);
  const rank = threshold === undefined ? 0 : 1 + thresholds.findIndex((loss) => loss <= threshold);
  const current: Rule[] =
    rank > 0 ? [{ value: rank, label: `Threshold in use, ${plainPercent(threshold ?? NaN)}`, colour: ink }] : [];
  const stretch = suggestion && {
    label: `Flat stretch, around ${plainPercent(suggestion.threshold)}`,
    x: [suggestion.firstRank, suggestion.lastRank],
    ...{ low: [1, 1], high: [top, top], colour: warm, opacity: 0.1 },
  };
  return (
    <XYChart
      label="The measure against the rank of the threshold, beside simulated pairs"
      xLabel="Rank of the threshold among the pair's losses"
      yLabel={MEASURE_LABEL}
      xDomain={[0, x.length]}
      yDomain={[1, top]}
      lines={[
        { label: "Observed", x, y: measures, colour: accent, width: 1.8 },
        { label: "Normal: correlation alone", x, y: normal.mean, colour: muted },
        { label: "Student-t(3)", x, y: student.mean, colour: categories[0], dashed: true },
      ]}
      bands={[
        { label: "90% of normal samples", x, low: normal.low, high: normal.high, colour: noise },
        ...(stretch ? [stretch] : []),
      ]}
      points={[
        {
          ...{ label: "", x, y: measures, colour: accent, radius: 0 },
          describe: (at) =>
            `Rank ${x[at]}, a loss of ${plainPercent(thresholds[at])}: ${measureText(measures[at])}\nNormal: ${measureText(normal.mean[at])}\nStudent-t(3): ${measureText(student.mean[at])}`,
        },
      ]}
      verticalRules={current}
      height={320}
    />
  );
}

export function StabilityPlot({ job, threshold }: { job: Job<PairResult>; threshold?: number }): ReactElement {
  const banks = useBanks();
  const suggested = job.result?.suggestion?.threshold;
  const controls = suggested !== undefined && (
    <button type="button" disabled={job.stale || suggested === threshold} onClick={() => adoptThreshold(suggested)}>
      {`Use the suggested threshold, ${plainPercent(suggested)}`}
    </button>
  );
  const simulated = ["Normal, mean", "Normal, 5%", "Normal, 95%", "Student-t, mean", "Student-t, 5%", "Student-t, 95%"];
  return (
    <Figure
      title="Stability plot"
      {...{ job, controls }}
      caption={(result) => captionOf(pairCaption(result, banks), counted(result.settings.simulations, "simulation"))}
      table={({ stability: { thresholds, measures, normal, student } }) => ({
        columns: [
          { label: "Rank", format: whole },
          { label: "Threshold", format: plainPercent },
          ...["Observed", ...simulated].map((label) => ({ label, format: measureText })),
        ],
        rows: thresholds.map((loss, at) => [
          ...[at + 1, loss, measures[at]],
          ...[normal, student].flatMap(({ mean, low, high }) => [mean[at], low[at], high[at]]),
        ]),
      })}
      warnings={({ warnings }) => warnings}
      notes={() => [
        "Further right, the threshold is lower and crashes are more common. Shared turbulence alone lifts the curve above the normal one.",
      ]}
      height={360}
    >
      {(result) => <Curves {...{ result, threshold }} />}
    </Figure>
  );
}
