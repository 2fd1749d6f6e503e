import type { ReactElement } from "react";
import { fixed } from "../../../charts/format";
import { Heatmap } from "../../../charts/Heatmap";
import { Legend } from "../../../charts/Legend";
import { matrixTable } from "../../../charts/table";
import { descendingOrder, indices } from "../../../engine/numerics/statistics";
import { Select } from "../../../shell/controls/inputs";
import { useBanks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { useChoiceOption } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { tableCaption, type SettledTable } from "./captions";

const ORDERS = { net: "Net spillover", group: "Group", file: "Order in the file" };
const KINDS = { net: "Net spillover", index: "Pairwise index (PCI)" };

export function NetPairwise({ job, limit }: { job: Job<SettledTable>; limit: number }): ReactElement {
  const banks = useBanks();
  const [sort, setSort] = useChoiceOption("connectedness.sort", ORDERS);
  const [kind, setKind] = useChoiceOption("connectedness.pairs", KINDS);
  const hasIndex = job.result?.pairwise !== undefined;
  const isIndex = hasIndex && kind === "index";
  const cellsOf = ({ pairwise = [], netPairwise }: SettledTable): number[][] => (isIndex ? pairwise : netPairwise);
  return (
    <Figure
      title={isIndex ? "Pairwise connectedness" : "Net pairwise spillover"}
      job={job}
      caption={tableCaption}
      table={(result) => {
        const names = result.series.map(banks.name);
        return matrixTable("Receiver", names, names, cellsOf(result), fixed(2));
      }}
      notes={() => [
        isIndex
          ? "How closely two banks move together, from 0 to 100, whichever moves first."
          : "Red: the column's bank has the larger share in the other. NPT counts its red cells. No pair is tested.",
      ]}
      controls={
        <>
          {hasIndex && <Select label="Show" value={kind} options={KINDS} onChange={setKind} />}
          <Select label="Sort by" value={sort} options={ORDERS} onChange={setSort} />
        </>
      }
      height={800}
    >
      {(result) => {
        const { series, net, dominance } = result;
        const orders = { net: descendingOrder(net), group: banks.orderByGroup(series), file: indices(series.length) };
        const order = orders[sort];
        const items = order.map((bank) => banks.item(series[bank]));
        const values = order.map((row) => order.map((column) => cellsOf(result)[row][column]));
        const describe = (row: number, column: number): string => {
          const value = values[row][column];
          const [larger, smaller] = (value >= 0 ? [column, row] : [row, column]).map((at) => items[at].label);
          if (row === column) return larger;
          return isIndex
            ? `${larger} and ${smaller}: ${fixed(1)(value)} of 100`
            : `${larger}'s share in ${smaller} is ${fixed(2)(Math.abs(value))} points larger than the reverse`;
        };
        return (
          <>
            <Heatmap
              label={KINDS[isIndex ? "index" : "net"]}
              rows={items}
              columns={items}
              values={values}
              {...(!isIndex && { rowTitle: "Receiver", columnTitle: "Source" })}
              scale={isIndex ? { kind: "sequential", max: 100 } : { kind: "diverging", limit }}
              legend={
                isIndex ? "Pairwise connectedness index" : "Net spillover from source to receiver, percentage points"
              }
              format={fixed(isIndex ? 0 : 1)}
              cellText={(row, column) => (row === column ? "" : fixed(isIndex ? 0 : 1)(values[row][column]))}
              isMuted={(row, column) => row === column}
              describe={describe}
              marginRows={isIndex ? [] : [{ label: "NPT", texts: order.map((bank) => String(dominance[bank])) }]}
            />
            <Legend entries={banks.groupLegend(series)} />
          </>
        );
      }}
    </Figure>
  );
}
