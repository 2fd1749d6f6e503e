import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { fixed } from "../../../charts/format";
import { Ranking } from "../../../charts/Ranking";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { FACTOR_NAMES, gridCaption, type Sensitivity } from "./captions";

const TARGETS = [
  { key: "onTotal", title: "For the TVC", unit: "Mean range of the TVC, percentage points" },
  { key: "onRanks", title: "For the ranks", unit: "Mean range of a bank's rank, places" },
] as const;

export function Effects({ job }: { job: Job<Sensitivity> }): ReactElement {
  const { accent } = usePalette();
  return (
    <Figure
      title="Which setting matters most?"
      job={job}
      caption={gridCaption}
      notes={({ runs }) => [
        "How far the result moves when one setting runs through its values and the others stay put.",
        ...(runs.some(({ decomposition }) => decomposition === "cholesky")
          ? [
              "Cholesky favours the banks that come first in the file; untick it under “Decompositions tried” to see the rest alone.",
            ]
          : []),
      ]}
      table={({ effects }) => ({
        columns: [{ label: "Setting" }, ...TARGETS.map(({ unit }) => ({ label: unit, format: fixed(2) }))],
        rows: effects.map(({ setting, onTotal, onRanks }) => [FACTOR_NAMES[setting], onTotal, onRanks]),
      })}
      height={140}
    >
      {({ effects, withinNoise }) => (
        <Panels minWidth={360}>
          {TARGETS.slice(0, withinNoise ? 1 : 2).map(({ key, title, unit }) => (
            <Panel key={key} title={title}>
              <Ranking
                label={unit}
                bars={effects
                  .map((effect) => ({
                    id: `setting:${effect.setting}`,
                    label: FACTOR_NAMES[effect.setting],
                    value: effect[key],
                    fill: accent,
                  }))
                  .sort((a, b) => b.value - a.value)}
                format={fixed(1)}
                axisLabel={unit}
              />
            </Panel>
          ))}
        </Panels>
      )}
    </Figure>
  );
}
