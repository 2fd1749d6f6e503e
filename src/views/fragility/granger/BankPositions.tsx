import type { ReactElement } from "react";
import { fixed, whole } from "../../../charts/format";
import type { Table } from "../../../charts/table";
import { descendingOrder } from "../../../engine/numerics/statistics";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import { captionOf, periodCaption } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { testCaption, type Granger } from "./captions";

function asTable({ series, network }: Granger, banks: Banks): Table {
  const { outDegree, inDegree, betweenness, eigenvector, inCore } = network;
  const order = descendingOrder(outDegree);
  return {
    columns: [
      { label: "Bank" },
      { label: "Place" },
      { label: "Leads", format: whole },
      { label: "Follows", format: whole },
      { label: "Betweenness", format: fixed(1) },
      { label: "Centrality", format: fixed(2) },
    ],
    rows: order.map((at) => [
      ...[banks.name(series[at]), inCore[at] ? "Core" : "Periphery"],
      ...[outDegree[at], inDegree[at], betweenness[at], eigenvector[at]],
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
      notes={({ chanceDensity, series, network }) => [
        `By chance a bank would lead, and follow, ${fixed(1)(chanceDensity * (series.length - 1))} others.`,
        "Betweenness counts the shortest paths through a bank. Centrality is by eigenvector: it is high for a bank that follows central ones, and 1 at most.",
        ...(network.eigenvector.some(Number.isNaN)
          ? ["It is undefined here, as no chain of links leads back to where it began."]
          : []),
      ]}
    />
  );
}
