import type { ReactElement } from "react";
import { signed, whole } from "../../../charts/format";
import { Heatmap } from "../../../charts/Heatmap";
import { regimes, MEASURE_NAMES, type Measure } from "../../../engine/analyses/fragility";
import { setSetting } from "../../../shell/controls/SettingsForm";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { forThePage } from "../../../shell/wording";
import { combineJobs } from "../../../study/jobs";
import { useAnalyses, useSettings } from "../../../study/use-analysis";
import { useFittedDates } from "./fitted-dates";
import { VERDICT_COLUMNS, verdictCells } from "./verdict-table";
import { decimalsOf, finding, modelCaption, type Regimes } from "./wording";

const MEASURES = Object.keys(MEASURE_NAMES) as Measure[];
const SHORT_NAMES = { "ledoit-wolf": "Ledoit–Wolf", pca: "Component", granger: "Granger", tvc: "TVC" };
/** A quarter, half a year and a year. Any other chosen length comes after them. */
const WINDOWS = [63, 126, 256];

function differenceOf(result: Regimes | undefined): number {
  return result && result.verdict !== "inconclusive" ? result.equality.estimate : NaN;
}

export function VerdictGrid(): ReactElement {
  const banks = useBanks();
  const chosen = useSettings(regimes);
  const span = useFittedDates();
  const windows = [...new Set([...WINDOWS, chosen.window])];
  const variants = windows.flatMap((window) =>
    MEASURES.map((measure) => ({ measure, window, placebo: 0, twins: 0, ...span })),
  );
  const jobs = useAnalyses(regimes, variants, { asOne: true });
  const placeOf = (row: number, column: number): number => column * MEASURES.length + row;
  const choose = (place: number): void => {
    setSetting(regimes, "measure", variants[place].measure);
    setSetting(regimes, "window", variants[place].window);
  };
  const describe = (place: number): string => {
    const { result, problem } = jobs[place];
    return result ? finding(result) : forThePage(problem?.message ?? "Not yet fitted.");
  };
  return (
    <Figure
      title="The pattern across measures and windows"
      job={combineJobs(jobs)}
      caption={(results) => {
        const fitted = results.filter((result) => result !== undefined);
        return `${fitted.length} fits · ${modelCaption(fitted[0], banks)}`;
      }}
      table={() => ({
        columns: [{ label: "Measure" }, { label: "Window", format: whole }, ...VERDICT_COLUMNS],
        rows: variants.map(({ measure, window }, place) => [
          MEASURE_NAMES[measure],
          window,
          ...verdictCells(jobs[place]),
        ]),
      })}
      notes={() => [
        "Points of volatility in calm / in stress. Click a cell for its fit.",
        ...(jobs.some(({ result }) => Number.isNaN(differenceOf(result))) ? ["The data say why a cell is empty."] : []),
      ]}
      onPickRow={choose}
      height={230}
    >
      {(results) => (
        <Heatmap
          label="The effect in stress less that in calm, for each measure and window"
          rows={MEASURES.map((key) => ({ id: `measure:${key}`, label: MEASURE_NAMES[key], short: SHORT_NAMES[key] }))}
          columns={windows.map((window) => ({ id: `window:${window}`, label: `${window} days` }))}
          values={MEASURES.map((_, row) => windows.map((_, column) => differenceOf(results[placeOf(row, column)])))}
          scale={{
            kind: "diverging",
            limit: 2 * Math.max(0.01, ...results.map((result) => Math.abs(differenceOf(result)) || 0)),
          }}
          format={signed(2)}
          cellText={(row, column) => {
            const result = results[placeOf(row, column)];
            return result && result.verdict !== "inconclusive"
              ? result.regimes.map(({ connectedness }) => signed(decimalsOf(result))(connectedness)).join(" / ")
              : "";
          }}
          describe={(row, column) => describe(placeOf(row, column))}
          selected={[MEASURES.indexOf(chosen.measure), windows.indexOf(chosen.window)]}
          onPick={(row, column) => choose(placeOf(row, column))}
          legend="Effect in stress less that in calm, in points"
        />
      )}
    </Figure>
  );
}
