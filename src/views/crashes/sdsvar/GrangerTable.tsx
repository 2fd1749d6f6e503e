import type { ReactElement } from "react";
import { fixed, pValue } from "../../../charts/format";
import { counted } from "../../../engine/words";
import { Figure } from "../../../shell/view/Figure";
import { captionOf } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { riskCaption, type StatesResult } from "./captions";
import { allLinks, LEVEL, LINK_COLUMNS, linkCells } from "./links";
import { useIndices } from "./use-indices";

function verdict(p: number, source: string, receiver: string): string {
  if (Number.isNaN(p)) return "The test is undefined, for the reason given with the tables.";
  if (p < LEVEL) return `Past risk in ${source} helps to predict risk in ${receiver}.`;
  return `There is ${p < 0.1 ? "only a weak" : "no"} sign that past risk in ${source} helps to predict risk in ${receiver}.`;
}

export function GrangerTable({ job }: { job: Job<StatesResult> }): ReactElement {
  const indicesOf = useIndices();
  return (
    <Figure
      title="Granger tests"
      job={job}
      caption={(result) => captionOf(riskCaption(result), `F test of ${counted(result.settings.grangerLags, "lag")}`)}
      table={(result) => {
        const items = indicesOf(result);
        return {
          columns: [
            ...LINK_COLUMNS,
            { label: "F", format: fixed(2) },
            { label: "p-value", format: pValue },
            { label: "In words" },
          ],
          rows: allLinks(result).map((link) => {
            const [f, p] = [result.grangerF, result.grangerP].map((matrix) => matrix[link.receiver][link.source]);
            return [...linkCells(items, link), f, p, verdict(p, items[link.source].label, items[link.receiver].label)];
          }),
        };
      }}
      notes={() => [
        "Verdicts are at the 5% level. The F test assumes shocks of steady size, which a value at risk does not have, so it finds links too readily. Prediction is not cause.",
      ]}
      height={120}
    />
  );
}
