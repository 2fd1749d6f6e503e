import type { ReactElement } from "react";
import { fixed, whole } from "../../../charts/format";
import type { Table } from "../../../charts/table";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, periodCaption } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { testCaption, type Granger } from "./captions";
import { leadsOf } from "./wording";

/** Only leads that are shown rank the banks. Ties, and so all banks if there are none, keep the file's order. */
function asTable(result: Granger, banks: Banks): Table {
  const { series, network } = result;
  const { outDegree, inDegree, betweenness, eigenvector, inCore } = network;
  const leads = leadsOf(result);
  const shown = series.map((bank) => leads.filter(({ source }) => source === bank).length);
  const order = descendingOrder(shown);
  return {
    columns: [
      { label: "Bank" },
      { label: "Leads shown", format: whole, help: "By the robust test, allowing for the number of pairs" },
      { label: "Links out", format: whole },
      { label: "Links in", format: whole },
      { label: "Place" },
      { label: "Betweenness", format: fixed(1), help: "The shortest paths through the bank" },
      { label: "Centrality", format: fixed(2), help: "By eigenvector, and undefined if no chain of links is a loop" },
    ],
    rows: order.map((at) => [
      ...[banks.name(series[at]), shown[at], outDegree[at], inDegree[at]],
      ...[inCore[at] ? "Core" : "Periphery", betweenness[at], eigenvector[at]],
    ]),
    ids: order.map((at) => series[at]),
  };
}

export function BankPositions({ job }: { job: Job<Granger> }): ReactElement {
  const banks = useBanks();
  return (
    <Figure
      title="Each bank's place in the Granger network"
      job={job}
      caption={(result) => captionOf(periodCaption(result), testCaption(result, banks))}
      table={(result) => asTable(result, banks)}
      notes={({ chanceDensity, series }) => [
        `Only the first column rests on a claim. The others count every link, and unrelated banks would each have ${fixed(1)(chanceDensity * (series.length - 1))} each way.`,
      ]}
    />
  );
}
