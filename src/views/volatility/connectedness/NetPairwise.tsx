import type { ReactElement } from "react";
import { fixed } from "../../../charts/format";
import { Heatmap } from "../../../charts/Heatmap";
import { Legend } from "../../../charts/Legend";
import { matrixTable } from "../../../charts/table";
import { netPairwise } from "../../../engine/analyses/spillovers";
import { descendingOrder, indices } from "../../../engine/numerics/statistics";
import { Select } from "../../../shell/controls/inputs";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { useChoiceOption } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { tableCaption, type SettledTable } from "./captions";

const ORDERS = { net: "Net spillover", group: "Group", file: "Order in the file" };

export function NetPairwise({ job, limit }: { job: Job<SettledTable>; limit: number }): ReactElement {
  const banks = useBanks();
  const [sort, setSort] = useChoiceOption("connectedness.sort", ORDERS);
  return (
    <Figure
      title="Net pairwise spillover"
      job={job}
      caption={tableCaption}
      table={({ series, table }) =>
        matrixTable("Receiver", series.map(banks.name), series.map(banks.name), netPairwise(table), fixed(2))
      }
      notes={() => [
        "Red: the column's bank sends the row's more than it gets back. Blue: the reverse. A column adds up to that bank's NET.",
      ]}
      controls={<Select label="Sort by" value={sort} options={ORDERS} onChange={setSort} />}
      height={800}
    >
      {({ series, table, net }) => {
        const order = { net: descendingOrder(net), group: banks.orderByGroup(series), file: indices(series.length) }[
          sort
        ];
        const items = order.map((bank) => banks.item(series[bank]));
        const pairwise = netPairwise(table);
        const values = order.map((row) => order.map((column) => pairwise[row][column]));
        const describe = (row: number, column: number): string => {
          const [giver, taker] = values[row][column] >= 0 ? [column, row] : [row, column];
          return row === column
            ? items[row].label
            : `${items[giver].label} sends ${items[taker].label} ${fixed(2)(Math.abs(values[row][column]))} points more than it gets back`;
        };
        return (
          <>
            <Heatmap
              label="Net pairwise spillover"
              rows={items}
              columns={items}
              values={values}
              rowTitle="Receiver"
              columnTitle="Source"
              scale={{ kind: "diverging", limit }}
              legend="Net spillover from source to receiver, percentage points"
              format={fixed(1)}
              cellText={(row, column) => (row === column ? "" : fixed(1)(values[row][column]))}
              isMuted={(row, column) => row === column}
              describe={describe}
            />
            <Legend entries={banks.groupLegend(series)} />
          </>
        );
      }}
    </Figure>
  );
}
