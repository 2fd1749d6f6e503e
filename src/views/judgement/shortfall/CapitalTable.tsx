import type { ReactElement } from "react";
import { dateInWords, fixed, numberFormat, shareAsPercent } from "../../../charts/format";
import type { Table } from "../../../charts/table";
import { descendingOrder, sum } from "../../../engine/numerics/statistics";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { amount, useCaptions, type Shortfall } from "./measures";

function asTable({ series, beta, lrmes, caps, liabilities, srisk, total }: Shortfall, banks: Banks): Table {
  const order = descendingOrder(srisk);
  const counting = (values: number[]): number => sum(values.filter((_, bank) => Number.isFinite(srisk[bank])));
  return {
    columns: [
      { label: "Bank" },
      { label: "Beta", format: fixed(2) },
      { label: "Equity lost (LRMES)", format: shareAsPercent(1) },
      ...["Capitalisation", "Liabilities", "SRISK"].map((label) => ({ label, format: amount })),
      { label: "Share of the total", format: shareAsPercent(1) },
    ],
    rows: [
      ...order.map((bank) => [
        banks.name(series[bank]),
        ...[beta, lrmes, caps, liabilities, srisk].map((values) => values[bank]),
        srisk[bank] / total.srisk,
      ]),
      ["Total", "", "", counting(caps), counting(liabilities), total.srisk, total.srisk > 0 ? 1 : NaN],
    ],
    ids: order.map((bank) => series[bank]),
  };
}

export function CapitalTable({ job }: { job: Job<Shortfall> }): ReactElement {
  const banks = useBanks();
  const share = numberFormat("~%");
  return (
    <Figure
      title="From beta to SRISK"
      job={job}
      caption={useCaptions().period}
      table={(result) => asTable(result, banks)}
      notes={({ settings, end }) => [
        `The market falls by ${share(settings.marketFall)}, and a bank must keep a capital ratio of ${share(settings.capitalRatio)}.`,
        `Capitalisations and liabilities are the last known on ${dateInWords(end)}, in the units of their files.`,
      ]}
    />
  );
}
