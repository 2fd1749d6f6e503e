import type { ReactElement } from "react";
import { fixed } from "../../../charts/format";
import type { Table } from "../../../charts/table";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { amount, useCaptions, type Shortfall } from "./measures";

function asTable({ total, noiseFloor, stress }: Shortfall): Table {
  const row = (label: string, key: "deltaCoVaR" | "mes" | "tailSimilarity", scale: number): (string | number)[] => {
    const { low = NaN, high = NaN } = noiseFloor?.total[key] ?? {};
    return [label, scale * total[key], scale * low, scale * high];
  };
  return {
    columns: ["Measure", "Value", "If unrelated, 5% point", "If unrelated, 95% point"].map((label) => ({ label })),
    rows: [
      row("Mean ΔCoVaR, %", "deltaCoVaR", 100),
      row("Mean MES, %", "mes", 100),
      ["Total SRISK", total.srisk, "", ""],
      row("Tail-similarity score", "tailSimilarity", 1),
      ["Stress composite, mean", stress.mean, "", ""],
      ["Stress composite, peak", stress.peak, "", ""],
    ],
    rowFormats: [fixed(2), fixed(2), amount, fixed(3), fixed(3), fixed(3)],
  };
}

export function SystemTotals({ job }: { job: Job<Shortfall> }): ReactElement {
  return <Figure title="The system as a whole" job={job} caption={useCaptions().period} table={asTable} height={180} />;
}
