import type { ReactElement } from "react";
import { fixed, type Format } from "../../../charts/format";
import type { Cell, Table } from "../../../charts/table";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { amount, useCaptions, YARDSTICKS, type Shortfall } from "./measures";

interface Row {
  label: string;
  format: Format;
  value: number;
  ranges?: Cell[];
}

const HEADINGS = ["Measure", "Value", "Market alone, 5%", "Market alone, 95%", "Unrelated, 5%", "Unrelated, 95%"];

function asTable({ total, marketTwin, noiseFloor, stress }: Shortfall): Table {
  const compared = (key: "deltaCoVaR" | "mes" | "tailSimilarity"): Row => ({
    ...{ label: YARDSTICKS[key].total, format: YARDSTICKS[key].format, value: total[key] },
    ranges: [marketTwin, noiseFloor].flatMap((draws) => [draws?.total[key].low ?? NaN, draws?.total[key].high ?? NaN]),
  });
  const rows: Row[] = [
    ...(["mes", "deltaCoVaR", "tailSimilarity"] as const).map(compared),
    { label: YARDSTICKS.srisk.total, format: amount, value: total.srisk },
    { label: "Stress composite, mean", format: fixed(3), value: stress.mean },
    { label: "Stress composite, peak", format: fixed(3), value: stress.peak },
  ].filter(({ value }) => Number.isFinite(value));
  return {
    columns: HEADINGS.map((label) => ({ label })),
    rows: rows.map(({ label, value, ranges = ["", "", "", ""] }) => [label, value, ...ranges]),
    rowFormats: rows.map(({ format }) => format),
  };
}

export function SystemTotals({ job }: { job: Job<Shortfall> }): ReactElement {
  return <Figure title="The system as a whole" job={job} caption={useCaptions().period} table={asTable} height={180} />;
}
