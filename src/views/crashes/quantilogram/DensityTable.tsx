import type { ReactElement } from "react";
import { significant, whole } from "../../../charts/format";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, transformInWords } from "../../../shell/wording";
import { densityText, provisionalWarnings, tailCaption, testCaption, weightsCaption } from "./captions";
import type { TailRuns } from "./period-runs";

export function DensityTable({ runs }: { runs: TailRuns }): ReactElement {
  return (
    <Figure
      title="Density and score against chance"
      job={runs.all}
      caption={([{ result }]) =>
        captionOf(
          transformInWords(result.transform).replace(/^./, (letter) => letter.toUpperCase()),
          tailCaption(result.settings),
          testCaption(result.settings),
          weightsCaption(result),
        )
      }
      table={(all) => ({
        columns: [
          { label: "Period" },
          ...["Banks", "Dates", "Links"].map((label) => ({ label, format: whole })),
          ...["Density", "By chance", "Days shuffled"].map((label) => ({ label, format: densityText })),
          ...["Score", "Score, days shuffled"].map((label) => ({ label, format: significant })),
        ],
        rows: all.map(({ name, result }) => [
          ...[name, result.series.length, result.observations, result.network.links],
          ...[result.density, result.chanceDensity, result.noiseFloor?.density.mean ?? NaN],
          ...[result.score, result.noiseFloor?.score.mean ?? NaN],
        ]),
      })}
      warnings={(all) => all.flatMap(({ result }) => provisionalWarnings(result))}
      notes={() => [
        "Density is the share of ordered pairs that pass the test, whatever the threshold. “By chance” is the share that the level and the correction allow among independent banks. “Days shuffled” is the mean with the same days in random order, where banks still fall together but none leads another.",
      ]}
      height={160}
    />
  );
}
