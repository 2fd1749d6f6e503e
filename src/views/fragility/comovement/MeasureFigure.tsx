import type { ReactElement, ReactNode } from "react";
import { usePalette, type Palette } from "../../../charts/colours";
import { dateInWords, fixed, significant, whole } from "../../../charts/format";
import type { Band, Line } from "../../../charts/marks";
import type { Table } from "../../../charts/table";
import { TimeSeries } from "../../../charts/TimeSeries";
import { warningsAfterOpening } from "../../../engine/sample/window-history";
import type { MeasureKey } from "../../../engine/analyses/fragility";
import { dayFromIso } from "../../../engine/data/dates";
import { useBanks } from "../../../shell/use-banks";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, sampleNotes } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { testCaption } from "../granger/captions";
import { floorOf, historiesOf, MEASURES, measuresCaption, standardiser, type Comovement } from "./measures";

interface Drawn {
  lines: Line[];
  bands: Band[];
}

/** Each window length's line, and in its colour what unrelated banks would give. */
function marksOf(result: Comovement, key: MeasureKey, standardised: boolean, palette: Palette): Drawn {
  const drawn: Drawn = { lines: [], bands: [] };
  // Zero and the t test's level serve both lengths, unless each is put on its own scale.
  const sharesChance = !standardised && (key === "ledoitWolf" || result.settings.test === "t");
  historiesOf(result).forEach((history, at) => {
    const scaled = standardised ? standardiser(history[key]) : (values: number[]): number[] => values;
    const [x, days] = [daysOf(history.dates), `${history.window} days`];
    const colour = at === 0 ? palette.accent : palette.categories[2];
    drawn.lines.splice(at, 0, { label: days, x, y: scaled(history[key]), colour, width: 1.3 });
    if (key !== "pca" && (at === 0 || !sharesChance)) {
      drawn.lines.push({
        label:
          (key === "granger" ? "The test's rate by chance" : "Unrelated banks") + (sharesChance ? "" : `, ${days}`),
        y: scaled(key === "granger" ? history.grangerChance : x.map(() => 0)),
        ...{ x, colour: at === 0 ? palette.ink : colour, width: 1, dashed: true },
      });
    }
    // The covariance's floor is too narrow to draw as a band, and the density's two would hide each other.
    if (!history.noiseFloorByBanks || key === "ledoitWolf" || (key === "granger" && at > 0)) return;
    const [low, high] = [scaled(floorOf(history, key, "low")), scaled(floorOf(history, key, "high"))];
    const shade = at === 0 ? { colour: palette.noise, opacity: 0.6 } : { colour, opacity: 0.6 };
    drawn.bands.push({ label: `Unrelated banks, ${days}`, x, low, high, ...shade });
  });
  return drawn;
}

function asTable({ dates, banks }: Comovement, { lines, bands }: Drawn): Table {
  const curves = [
    ...lines,
    ...bands.flatMap(({ label, x, low, high }) => [
      { label: `${label}, 5% point`, x, y: low },
      { label: `${label}, 95% point`, x, y: high },
    ]),
  ];
  return {
    columns: [{ label: "Date" }, { label: "Banks", format: whole }, ...curves.map(({ label }) => ({ label }))],
    // Both lengths end on the same dates.
    rows: dates.map((date, row) => [
      date,
      banks[row],
      ...curves.map(({ y }) => y[y.length - dates.length + row] ?? NaN),
    ]),
  };
}

interface Props {
  measure: MeasureKey;
  job: Job<Comovement>;
  standardised: boolean;
  dates: ViewDates;
  /** Given to the view's first figure, which also carries what is true of all three. */
  controls?: ReactNode;
}

export function MeasureFigure({ measure, job, standardised, dates, controls }: Props): ReactElement {
  const banks = useBanks();
  const palette = usePalette();
  const periods = usePeriods();
  const { title, axis, format, tickFormat, note } = MEASURES[measure];
  const isGranger = measure === "granger";
  const isMine = (warning: string): boolean => (/Granger|pairs/.test(warning) ? isGranger : Boolean(controls));
  return (
    <Figure
      title={title}
      job={job}
      caption={(result) =>
        captionOf(
          measuresCaption(result, banks),
          isGranger && testCaption(result, banks),
          standardised && "standardised",
        )
      }
      table={(result) => asTable(result, marksOf(result, measure, standardised, palette))}
      warnings={(result) => historiesOf(result).flatMap(warningsAfterOpening).filter(isMine)}
      notes={(result) => [
        note,
        ...(controls
          ? [
              "A band holds 90% of the draws in which each bank is shifted in time by its own random amount. A window is dated by its last day.",
              ...(result.banks[0] < 2 ? ["The lines begin once two banks have a full window."] : []),
              ...sampleNotes(result, banks.name),
            ]
          : []),
      ]}
      controls={controls}
      height={272}
    >
      {(result) => (
        <TimeSeries
          label={`${title} in rolling windows`}
          yLabel={standardised ? "Standard deviations from each line's own mean" : axis}
          format={standardised ? fixed(2) : format}
          tickFormat={standardised ? significant : tickFormat}
          {...marksOf(result, measure, standardised, palette)}
          events={{
            label: "The set of banks changes",
            items: result.changes.map(({ date, joined, left }) => ({
              day: dayFromIso(date),
              text: [
                dateInWords(date),
                ...joined.map((bank) => `${banks.name(bank)} joins`),
                ...left.map((bank) => `${banks.name(bank)} leaves`),
              ]
                .slice(0, 9)
                .join("\n"),
            })),
          }}
          periods={periods}
          controls={dates.zooming}
          height={250}
        />
      )}
    </Figure>
  );
}
