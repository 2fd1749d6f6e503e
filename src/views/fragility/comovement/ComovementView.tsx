import type { ReactElement } from "react";
import { dateInWords, shareAsPercent } from "../../../charts/format";
import { comovement } from "../../../engine/analyses/fragility";
import type { DateRange } from "../../../engine/data/dates";
import { mean } from "../../../engine/numerics/statistics";
import { Select } from "../../../shell/controls/inputs";
import { SettingsForm } from "../../../shell/controls/SettingsForm";
import { ZoomHint } from "../../../shell/controls/ZoomHint";
import { useActivePeriod, useViewDates } from "../../../shell/use-dates";
import { ViewPage } from "../../../shell/view/ViewPage";
import { useChoiceOption } from "../../../study/store";
import { useAnalysis } from "../../../study/use-analysis";
import { MeasureFigure } from "./MeasureFigure";
import { floorOf, type Comovement } from "./measures";
import { MeasureCorrelations, MeasuresTogether } from "./MeasuresCompared";
import { COMOVEMENT_METHOD } from "./method";
import { ReturnSummary } from "./ReturnSummary";

const SCALES = { raw: "Raw", standardised: "Standardised" };

/** Of the windows that end in the chosen period. */
function finding(result: Comovement, period?: DateRange): string {
  const share = shareAsPercent(1);
  const counts = (value: number, window: number): boolean =>
    Number.isFinite(value) && (!period || (result.dates[window] >= period.from && result.dates[window] <= period.to));
  const last = result.pca.findLastIndex(counts);
  if (last < 0 && result.pca.some(Number.isFinite))
    return "No window that ends in this period has a result: choose another.";
  if (last < 0) return "No window has a result; the notes on the figure say why.";
  const floor = floorOf(result, "pca", "mean")[last];
  const [density, chance] = [result.granger, result.grangerChance].map((values) => mean(values.filter(counts)));
  return (
    `One common factor explained ${share(result.pca[last])} of the banks' variance in the window to ${dateInWords(result.dates[last])}` +
    (Number.isNaN(floor) ? "" : `, against ${share(floor)} among unrelated banks`) +
    (Number.isNaN(density)
      ? "."
      : `; Granger density averages ${share(density)}${period ? " in this period" : ""}, against ${share(chance)} by chance.`)
  );
}

export default function ComovementView(): ReactElement {
  const job = useAnalysis(comovement);
  const dates = useViewDates("comovement");
  const period = useActivePeriod();
  const [scale, setScale] = useChoiceOption("comovement.scale", SCALES);
  const common = { job, dates, standardised: scale === "standardised" };
  const controls = (
    <>
      <Select label="Scale" value={scale} options={SCALES} onChange={setScale} />
      <ZoomHint dates={dates} />
    </>
  );
  const settings = (
    <SettingsForm
      analysis={comovement}
      first={["window", "secondWindow", "controls", "excessOver", "test", "level", "correction"]}
    />
  );
  return (
    <ViewPage job={job} finding={(result) => finding(result, period)} method={COMOVEMENT_METHOD} settings={settings}>
      <MeasureFigure measure="pca" controls={controls} {...common} />
      {!job.problem && (
        <>
          <MeasureFigure measure="ledoitWolf" {...common} />
          <MeasureFigure measure="granger" {...common} />
          <MeasuresTogether job={job} dates={dates} />
          <MeasureCorrelations job={job} />
        </>
      )}
      <ReturnSummary />
    </ViewPage>
  );
}
