import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { Legend } from "../../../charts/Legend";
import { extentOf } from "../../../charts/marks";
import { TimeSeries } from "../../../charts/TimeSeries";
import { useBanks } from "../../../shell/use-banks";
import { daysOf, usePeriods, type ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { indexCaption, MEASURE_KEYS, MEASURES, unitOf, type RiskIndex } from "./captions";

export function GroupTotals({ job, dates }: { job: Job<RiskIndex>; dates: ViewDates }): ReactElement {
  const banks = useBanks();
  const periods = usePeriods();
  return (
    <Figure
      title="The index by group"
      job={job}
      caption={indexCaption}
      table={(result) => {
        const { name, factor, format } = unitOf(result);
        const { groups } = result;
        return {
          columns: [
            { label: "Window to" },
            { label: "Group" },
            ...MEASURE_KEYS.map((key) => ({ label: `${MEASURES[key]}, ${name}`, format })),
          ],
          rows: result.dates.flatMap(
            (date, window) =>
              groups?.names.map((group, at) => [
                ...[date, group],
                ...MEASURE_KEYS.map((key) => factor * groups[key][window][at]),
              ]) ?? [],
          ),
        };
      }}
      notes={() => ["A group's total is the sum over its banks, links within the group included."]}
    >
      {(result) => {
        const { groups } = result;
        if (!groups) return null;
        const { name, factor, format } = unitOf(result);
        const [least, most] = extentOf([[0], ...groups.transmitted, ...groups.received]);
        return (
          <>
            <Panels minWidth={270}>
              {MEASURE_KEYS.map((measure) => (
                <Panel key={measure} title={MEASURES[measure]}>
                  <TimeSeries
                    label={`${MEASURES[measure]} risk by group`}
                    yLabel={`Total, ${name}`}
                    yDomain={measure === "net" ? undefined : [factor * least, 1.05 * factor * most]}
                    lines={groups.names.map((group, at) => ({
                      ...banks.groupItem(group),
                      colour: banks.groupColour(group),
                      x: daysOf(result.dates),
                      y: groups[measure].map((totals) => factor * totals[at]),
                    }))}
                    rules={[{ value: 0 }]}
                    {...{ format, periods, controls: dates.zooming, height: 220 }}
                    compact
                  />
                </Panel>
              ))}
            </Panels>
            <Legend entries={banks.groupLegend(result.series, "line")} />
          </>
        );
      }}
    </Figure>
  );
}
