import type { ReactElement } from "react";
import { Panel, Panels } from "../../../charts/Canvas";
import { usePalette } from "../../../charts/colours";
import { dateInWords, shareAsPercent } from "../../../charts/format";
import { Legend } from "../../../charts/Legend";
import { Ranking, type Bar } from "../../../charts/Ranking";
import type { Table } from "../../../charts/table";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { forThePage, sampleNotes } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { amount, useCaptions, YARDSTICKS, type Shortfall } from "./measures";
import { useSriskNeeds } from "./use-srisk-needs";

const RANKED = ["deltaCoVaR", "mes", "srisk"] as const;

function barsOf(result: Shortfall, key: (typeof RANKED)[number], banks: Banks, fill: string): Bar[] {
  const { name, format } = YARDSTICKS[key];
  return descendingOrder(result[key]).map((bank) => {
    const item = banks.item(result.series[bank]);
    const value = result[key][bank];
    const floor = key === "srisk" ? undefined : result.noiseFloor?.[key][bank];
    const chance = floor
      ? `, against ${format(floor.low)} to ${format(floor.high)} if it were unrelated to the market`
      : "";
    return {
      ...{ ...item, value, fill, description: `${item.label}: ${name} of ${format(value)}${chance}` },
      interval: floor && [floor.low, floor.high],
      doubtful: floor && value >= floor.low && value <= floor.high,
    };
  });
}

function asTable({ series, deltaCoVaR, mes, srisk, noiseFloor }: Shortfall, banks: Banks): Table {
  const format = shareAsPercent(2);
  const order = descendingOrder(mes);
  return {
    columns: [
      { label: "Bank" },
      ...["ΔCoVaR", "ΔCoVaR if unrelated, 95% point", "MES", "MES if unrelated, 95% point"].map((label) => ({
        label,
        format,
      })),
      { label: "SRISK", format: amount },
    ],
    rows: order.map((bank) => [
      banks.name(series[bank]),
      ...[deltaCoVaR[bank], noiseFloor?.deltaCoVaR[bank].high ?? NaN, mes[bank], noiseFloor?.mes[bank].high ?? NaN],
      srisk[bank],
    ]),
    ids: order.map((bank) => series[bank]),
  };
}

export function BankRankings({ job }: { job: Job<Shortfall> }): ReactElement {
  const banks = useBanks();
  const palette = usePalette();
  const needs = useSriskNeeds();
  return (
    <Figure<Shortfall>
      title="ΔCoVaR, MES and SRISK by bank"
      job={job}
      caption={useCaptions().period}
      table={(result) => asTable(result, banks)}
      warnings={needs.otherWarnings}
      notes={(result) => [
        ...(needs.message
          ? []
          : [
              `SRISK is that of ${dateInWords(result.end)}, with this period's beta where V-Lab's has a dynamic (DCC) one.`,
            ]),
        ...sampleNotes(result, banks.name),
      ]}
      height={640}
    >
      {(result) => (
        <>
          <Panels minWidth={290}>
            {RANKED.map((key) => {
              const { name, meaning, unit, format, tickFormat } = YARDSTICKS[key];
              if (key === "srisk" && needs.message)
                return <Panel key={key} title={name} note={forThePage(needs.message)} />;
              return (
                <Panel key={key} title={name} note={meaning}>
                  <Ranking
                    label={`Banks ranked by ${name}`}
                    bars={barsOf(result, key, banks, palette.sequential(0.45))}
                    axisLabel={unit}
                    {...{ format, tickFormat }}
                  />
                </Panel>
              );
            })}
          </Panels>
          <Legend
            entries={[
              ...(result.noiseFloor
                ? ([
                    {
                      label: "Range if unrelated to the market (90% of draws)",
                      colour: palette.ink,
                      mark: "line",
                      size: 1,
                    },
                    { label: "Within that range", colour: palette.noise },
                  ] as const)
                : []),
              ...banks.groupLegend(result.series),
            ]}
          />
        </>
      )}
    </Figure>
  );
}
