import type { ReactElement } from "react";
import { fixed } from "../../../charts/format";
import type { Cell, Table } from "../../../charts/table";
import { useBanks, type Banks } from "../../../shell/use-banks";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { useCaptions, type DynamicShortfall } from "./measures";

const PARAMETERS = {
  α: "The weight of the last squared return in the variance",
  γ: "Its extra weight after a fall",
  β: "The weight of the last variance",
  "DCC a": "The weight of the last shocks in the correlation",
  "DCC b": "The weight of the last correlation",
};

function asTable({ series, market, marketGarch, garch, dcc }: DynamicShortfall, banks: Banks): Table {
  const cells = ({ alpha, gamma, beta }: typeof marketGarch): Cell[] => [alpha, gamma, beta];
  return {
    columns: [
      { label: "Bank" },
      ...Object.entries(PARAMETERS).map(([label, help]) => ({ label, help, format: fixed(3) })),
    ],
    rows: [
      ...series.map((ticker, bank) => [banks.name(ticker), ...cells(garch[bank]), dcc[bank].a, dcc[bank].b]),
      [market === null ? "The banks' mean" : banks.name(market), ...cells(marketGarch), "", ""],
    ],
    ids: series,
  };
}

export function DynamicParameters({ job }: { job: Job<DynamicShortfall> }): ReactElement {
  const banks = useBanks();
  return (
    <Figure<DynamicShortfall>
      title="The model's parameters"
      job={job}
      caption={useCaptions().history}
      table={(result) => asTable(result, banks)}
    />
  );
}
