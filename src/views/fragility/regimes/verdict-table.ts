import { fixed, pValue, whole } from "../../../charts/format";
import type { Cell, TableColumn } from "../../../charts/table";
import { forThePage } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { SHORT_VERDICTS, type Regimes } from "./wording";

export const VERDICT_COLUMNS: TableColumn[] = [
  { label: "Dates", format: whole },
  ...["In calm", "Its error", "In stress", "Its error"].map((label) => ({ label, format: fixed(3) })),
  { label: "p, equal effects", format: pValue },
  { label: "Robust yet fragile?" },
];

/** One fit under `VERDICT_COLUMNS`, or the reason that there is none. */
export function verdictCells({ result, problem }: Job<Regimes>): Cell[] {
  if (!result)
    return [...VERDICT_COLUMNS.slice(1).map(() => NaN), problem ? forThePage(problem.message) : "Not yet fitted"];
  const effects = result.regimes.flatMap(({ connectedness, connectednessError }) => [
    connectedness,
    connectednessError,
  ]);
  return [result.dates.length, ...effects, result.equality.p, SHORT_VERDICTS[result.verdict]];
}
