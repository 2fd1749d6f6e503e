import { fixed, whole } from "../../../charts/format";
import type { Cell, TableColumn } from "../../../charts/table";
import { forThePage } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { PATTERNS, type Regimes } from "./wording";

export const VERDICT_COLUMNS: TableColumn[] = [
  { label: "Dates", format: whole },
  ...["In calm", "Its error", "In stress", "Its error"].map((label) => ({ label, format: fixed(3) })),
  { label: "Pattern", help: "By the model's own errors; a description, and no finding" },
];

/** One fit under `VERDICT_COLUMNS`, or the reason that there is none. */
export function verdictCells({ result, problem }: Job<Regimes>): Cell[] {
  if (!result)
    return [...VERDICT_COLUMNS.slice(1).map(() => NaN), problem ? forThePage(problem.message) : "Not yet fitted"];
  const effects = result.regimes.flatMap(({ connectedness, connectednessError }) => [
    connectedness,
    connectednessError,
  ]);
  return [result.dates.length, ...effects, PATTERNS[result.verdict]];
}
