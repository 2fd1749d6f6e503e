import type { ReactElement } from "react";
import { fixed, whole } from "../../../charts/format";
import type { Cell } from "../../../charts/table";
import type { Variant } from "../../../engine/analyses/spillovers";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { gridCaption, levelName, type Sensitivity } from "./captions";

function settingsOf({ lags, horizon, window, decomposition }: Variant): Cell[] {
  return [lags, horizon, levelName("window", window), levelName("decomposition", decomposition)];
}

export function EveryRun({ job }: { job: Job<Sensitivity> }): ReactElement {
  const banks = useBanks();
  return (
    <Figure
      title="Every run"
      job={job}
      caption={gridCaption}
      table={({ runs, skipped, series }) => ({
        columns: [
          ...["Lags", "Horizon"].map((label) => ({ label, format: whole })),
          ...["Window", "Decomposition"].map((label) => ({ label })),
          ...["TVC, %", "Noise floor, %"].map((label) => ({ label, format: fixed(2) })),
          { label: "Top net transmitter" },
        ],
        rows: [
          ...runs.map((run) => [
            ...settingsOf(run),
            run.total,
            run.noiseFloor,
            banks.name(series[run.rank.indexOf(1)]),
          ]),
          ...skipped.map((run) => [...settingsOf(run), NaN, NaN, `Not run: ${run.reason}`]),
        ],
      })}
    />
  );
}
