import type { ReactElement } from "react";
import { usePalette } from "../../charts/colours";
import { fixed, signed } from "../../charts/format";
import { Legend } from "../../charts/Legend";
import { Ranking, type Bar } from "../../charts/Ranking";
import { descendingOrder } from "../../engine/numerics/statistics";
import { useBanks, type Banks } from "../../shell/use-banks";
import { Figure } from "../../shell/view/Figure";
import type { Job } from "../../study/use-analysis";
import { tableCaption, type SettledTable } from "./captions";

export const NET_AXIS = "Net spillover, percentage points";

/** Largest first. */
export function netBars({ series, to, from, net }: SettledTable, banks: Banks): Bar[] {
  return descendingOrder(net).map((bank) => ({
    ...banks.item(series[bank]),
    value: net[bank],
    description: `${banks.name(series[bank])} sends ${fixed(1)(to[bank])} points and receives ${fixed(1)(from[bank])}`,
  }));
}

export function NetRanking({ job, domain }: { job: Job<SettledTable>; domain: [number, number] }): ReactElement {
  const banks = useBanks();
  const { warm, cool } = usePalette();
  return (
    <Figure
      title="Net transmitters and receivers"
      job={job}
      caption={tableCaption}
      table={({ series, to, from, net }) => ({
        columns: [{ label: "Bank" }, ...["To", "From", "Net"].map((label) => ({ label, format: fixed(2) }))],
        rows: descendingOrder(net).map((bank) => [banks.name(series[bank]), to[bank], from[bank], net[bank]]),
        ids: descendingOrder(net).map((bank) => series[bank]),
      })}
      height={580}
    >
      {(result) => (
        <>
          <Ranking
            label="Banks ranked by net spillover"
            bars={netBars(result, banks)}
            format={signed(1)}
            axisLabel={NET_AXIS}
            domain={domain}
          />
          <Legend
            entries={[
              { label: "Net transmitter", colour: warm },
              { label: "Net receiver", colour: cool },
              ...banks.groupLegend(result.series),
            ]}
          />
        </>
      )}
    </Figure>
  );
}
