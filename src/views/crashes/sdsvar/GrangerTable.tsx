import type { ReactElement } from "react";
import { fixed, pValue } from "../../../charts/format";
import { counted } from "../../../engine/words";
import { Figure } from "../../../shell/view/Figure";
import { captionOf } from "../../../shell/wording";
import type { Job } from "../../../study/use-analysis";
import { riskCaption, type StatesResult } from "./captions";
import { allLinks, LINK_COLUMNS, linkCells } from "./links";
import { useIndices } from "./use-indices";

export function GrangerTable({ job }: { job: Job<StatesResult> }): ReactElement {
  const indicesOf = useIndices();
  return (
    <Figure
      title="The paper's Granger statistics"
      job={job}
      caption={(result) => captionOf(riskCaption(result), `F test of ${counted(result.settings.grangerLags, "lag")}`)}
      table={(result) => {
        const items = indicesOf(result);
        return {
          columns: [...LINK_COLUMNS, { label: "F", format: fixed(2) }, { label: "p-value", format: pValue }],
          rows: allLinks(result).map((link) => {
            const [f, p] = [result.grangerF, result.grangerP].map((matrix) => matrix[link.receiver][link.source]);
            return [...linkCells(items, link), f, p];
          }),
        };
      }}
      notes={() => [
        "Given as the paper does, and no evidence of spillovers: shared turbulence alone makes these p-values small in most markets.",
      ]}
      height={120}
    />
  );
}
