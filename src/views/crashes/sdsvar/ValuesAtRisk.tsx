import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { fixed, plainPercent, pValue, shareAsPercent } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { extentOf } from "../../../charts/marks";
import type { Table } from "../../../charts/table";
import { TimeSeries } from "../../../charts/TimeSeries";
import type { Item } from "../../../charts/highlight";
import { counted } from "../../../engine/words";
import { daysOf, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { captionOf } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { riskCaption, type StatesResult } from "./captions";
import { useIndices } from "./use-indices";

const MOST_PANELS = 24;

/** The returns of the dates that have a value at risk. */
function laterReturns({ returns, dates }: StatesResult): number[][] {
  return returns.slice(returns.length - dates.length);
}

function breachesInWords({ breaches, settings }: StatesResult, index: number): string {
  const { count, share, pValue: p } = breaches[index];
  if (Number.isNaN(share)) return "No value at risk: the GARCH fit did not converge";
  return (
    `${counted(count, "breach", "breaches")}, ${shareAsPercent(2)(share)} of days, ` +
    `against ${plainPercent(settings.varLevel)} expected (Kupiec's p-value ${pValue(p)})`
  );
}

function riskTable(result: StatesResult, items: Item[]): Table {
  const columnsOf = ({ label }: Item): Table["columns"] =>
    ["log return", "value at risk"].map((what) => ({ label: `${label}, ${what}`, format: fixed(4) }));
  return {
    columns: [{ label: "Date" }, ...items.flatMap(columnsOf)],
    rows: laterReturns(result).map((returns, row) => [
      result.dates[row],
      ...returns.flatMap((value, index) => [value, result.valueAtRisk[row][index]]),
    ]),
  };
}

export function ValuesAtRisk({ job, dates }: { job: Job<StatesResult>; dates: ViewDates }): ReactElement {
  const indicesOf = useIndices();
  const { noise, warm, muted } = usePalette();
  return (
    <Figure
      title="Returns and value at risk"
      job={job}
      caption={(result) => captionOf(riskCaption(result), `${result.settings.meanWindow}-day mean`, "GARCH(1,1)")}
      table={(result) => riskTable(result, indicesOf(result))}
      notes={({ series }) => [
        "A breach is a return below the value at risk, the worst likely loss. The GARCH fit uses the whole period, so new data revise every value a little.",
        ...(series.length > MOST_PANELS ? [`The first ${MOST_PANELS} indices are drawn; the data has all.`] : []),
      ]}
    >
      {(result) => {
        const x = daysOf(result.dates);
        const returns = laterReturns(result);
        const yDomain = extentOf([...returns, ...result.valueAtRisk]);
        const panels = indicesOf(result)
          .slice(0, MOST_PANELS)
          .map(({ label }, index) => {
            const [own, risk] = [returns, result.valueAtRisk].map((rows) => rows.map((row) => row[index]));
            const breached = x.flatMap((day, row) =>
              own[row] < risk[row]
                ? [{ day, text: `${result.dates[row]}: a return of ${shareAsPercent(1)(own[row])}` }]
                : [],
            );
            return (
              <Panel key={index} title={label} note={breachesInWords(result, index)}>
                <TimeSeries
                  label={`Returns and value at risk of ${label}`}
                  yLabel="Daily log return"
                  lines={[
                    { label: "Value at risk", x, y: risk, colour: warm, width: 1.1 },
                    { label: "Return", x, y: own, colour: noise, width: 0.7 },
                  ]}
                  events={{ label: "Breach", items: breached }}
                  format={shareAsPercent(2)}
                  tickFormat={plainPercent}
                  yDomain={[1.12 * yDomain[0], yDomain[1]]}
                  controls={dates.zooming}
                  height={200}
                  compact
                />
              </Panel>
            );
          });
        return (
          <>
            <Panels minWidth={400}>{panels}</Panels>
            <Legend
              entries={[
                { label: "Return", colour: noise, mark: "line" },
                { label: "Value at risk", colour: warm, mark: "line" },
                { label: "Breach", colour: muted, mark: "triangle" },
              ]}
            />
          </>
        );
      }}
    </Figure>
  );
}
