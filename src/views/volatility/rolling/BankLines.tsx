import type { ReactElement } from "react";
import { fixed } from "../../../charts/format";
import { type Line } from "../../../charts/marks";
import { TimeSeries } from "../../../charts/TimeSeries";
import type { PackedMatrix } from "../../../engine/numerics/packed-matrix";
import { CheckList, Select } from "../../../shell/controls/inputs";
import { useBanks } from "../../../shell/use-banks";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { captionOf } from "../../../shell/wording";
import { useChoiceOption, useOption, useStudy } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { historyCaption, isRolling, type History } from "./captions";
import { partsOf } from "./StackedParts";

const MEASURES = { net: "Net", to: "To others", from: "From others" };
const ALL_BANDS = -1;
const MOST_GROUPS_AT_FIRST = 4;

/** For each window, the mean over those of the columns that are in it. */
function meanOfColumns({ width, cells }: PackedMatrix, columns: number[]): Float64Array {
  return new Float64Array(cells.length / width).map((_, window) => {
    let [total, count] = [0, 0];
    for (const column of columns) {
      const cell = cells[window * width + column];
      if (Number.isNaN(cell)) continue;
      total += cell;
      count++;
    }
    return total / count;
  });
}

export function BankLines({ job, dates }: { job: Job<History>; dates: ViewDates }): ReactElement {
  const banks = useBanks();
  const periods = usePeriods();
  const picked = useStudy((study) => study.choices.picked);
  const groups = banks.groupsOf(banks.chosen);
  const [measure, setMeasure] = useChoiceOption("rolling.measure", MEASURES);
  const [chosenBanks, setBanks] = useOption("rolling.banks", groups.length > 0 ? [] : banks.chosen.slice(0, 2));
  const [chosenGroups, setGroups] = useOption("rolling.groups", groups.slice(0, MOST_GROUPS_AT_FIRST));
  const [storedBand, setBand] = useOption("rolling.band", ALL_BANDS);
  const bands = partsOf(job.result);
  const ofGroups = job.result && !isRolling(job.result) && job.result.members !== undefined;
  const band = storedBand in bands ? storedBand : ALL_BANDS;
  const linesOf = (result: History): Line[] => {
    const line = (isMember: (ticker: string) => boolean): Pick<Line, "x" | "y"> => ({
      x: daysOf(result.dates),
      y: meanOfColumns(
        (partsOf(result)[band] ?? result)[measure],
        result.series.flatMap((ticker, bank) => (isMember(ticker) ? [bank] : [])),
      ),
    });
    if (ofGroups) {
      return result.series.map((group) => ({
        ...{ id: banks.groupItem(group).id, label: group, colour: banks.groupColour(group) },
        ...line((other) => other === group),
      }));
    }
    return [
      ...groups
        .filter((group) => chosenGroups.includes(group))
        .map((group) => ({
          id: banks.groupItem(group).id,
          label: `${group} (mean)`,
          colour: banks.groupColour(group),
          width: 1.8,
          ...line((ticker) => banks.group(ticker) === group),
        })),
      ...result.series
        .filter((ticker) => chosenBanks.includes(ticker) || ticker === picked)
        .map((ticker) => ({
          id: ticker,
          label: banks.name(ticker),
          colour: banks.colour(ticker),
          width: 1.1,
          ...line((other) => other === ticker),
        })),
    ];
  };
  return (
    <Figure
      title={`${MEASURES[measure]}: chosen banks and groups`}
      job={job}
      caption={(result) => captionOf(band !== ALL_BANDS && bands[band].name, historyCaption(result))}
      table={(result) => {
        const lines = linesOf(result);
        return {
          columns: [{ label: "Date" }, ...lines.map(({ label }) => ({ label, format: fixed(2) }))],
          rows: result.dates.map((date, window) => [date, ...lines.map(({ y }) => y[window])]),
        };
      }}
      controls={
        <>
          <Select label="Measure" value={measure} options={MEASURES} onChange={setMeasure} />
          {bands.length > 0 && (
            <Select
              label="Part"
              value={String(band)}
              options={[
                [String(ALL_BANDS), "The whole"],
                ...bands.map(({ name }, at): [string, string] => [String(at), name]),
              ]}
              onChange={(at) => setBand(Number(at))}
            />
          )}
          {!ofGroups && (
            <CheckList
              label="Banks drawn"
              options={banks.chosen.map((ticker) => [ticker, banks.name(ticker)])}
              value={chosenBanks}
              onChange={setBanks}
            />
          )}
          {!ofGroups && groups.length > 0 && (
            <CheckList
              label="Groups drawn"
              options={groups.map((group) => [group, group])}
              value={chosenGroups}
              onChange={setGroups}
            />
          )}
        </>
      }
      height={280}
    >
      {(result) => {
        const drawn = linesOf(result);
        if (drawn.length === 0)
          return <p className="notice">Choose banks or groups to draw, or click a bank in any figure.</p>;
        return (
          <TimeSeries
            label={`${MEASURES[measure]} spillover over time`}
            yLabel={`${measure.toUpperCase()}, percentage points`}
            format={fixed(1)}
            rules={measure === "net" ? [{ value: 0 }] : []}
            controls={dates.picking}
            height={260}
            lines={drawn}
            periods={periods}
          />
        );
      }}
    </Figure>
  );
}
