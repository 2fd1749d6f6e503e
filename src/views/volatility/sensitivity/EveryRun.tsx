import type { ReactElement } from "react";
import { fixed, whole } from "../../../charts/format";
import type { Cell } from "../../../charts/table";
import type { Variant } from "../../../engine/analyses/spillovers";
import { useBanks } from "../../../shell/use-banks";
import { useStep, type StepWords } from "../../../shell/use-step";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { gridCaption, levelName, type Sensitivity } from "./captions";

function settingsOf({ lags, horizon, window, decomposition, approach }: Variant, words: StepWords["words"]): Cell[] {
  const method = approach === "diebold-yilmaz" ? decomposition : approach;
  return [
    lags,
    approach === "r-squared" ? NaN : horizon,
    words(levelName("window", window)),
    levelName("approach", method),
  ];
}

export function EveryRun({ job }: { job: Job<Sensitivity> }): ReactElement {
  const banks = useBanks();
  const { words } = useStep();
  return (
    <Figure
      title="Every run"
      job={job}
      caption={gridCaption}
      table={({ runs, skipped, series, asymmetry, withinNoise }) => ({
        columns: [
          ...["Lags", "Horizon"].map((label) => ({ label, format: whole })),
          ...["Window", "Method"].map((label) => ({ label })),
          ...["TVC, %", "Market alone, %", "Unrelated banks, %", ...(asymmetry ? ["Gains less losses"] : [])].map(
            (label) => ({ label, format: fixed(2) }),
          ),
          { label: "Highest NET" },
        ],
        rows: [
          ...runs.map((run) => [
            ...settingsOf(run, words),
            run.total,
            ...[run.marketTwin ?? NaN, run.noiseFloor, ...(asymmetry ? [run.asymmetry ?? NaN] : [])],
            withinNoise ? "Not ranked" : banks.name(series[run.rank.indexOf(1)]),
          ]),
          ...skipped.map((run) => [
            ...settingsOf(run, words),
            NaN,
            NaN,
            NaN,
            ...(asymmetry ? [NaN] : []),
            `Not run: ${run.reason}`,
          ]),
        ],
      })}
    />
  );
}
