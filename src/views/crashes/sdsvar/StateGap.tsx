import type { ReactElement } from "react";
import { signed } from "../../../charts/format";
import { Ranking } from "../../../charts/Ranking";
import { Figure } from "../../../shell/view/Figure";
import type { Job } from "../../../study/use-analysis";
import { statesCaption, type StatesResult } from "./captions";
import {
  coefficientAt,
  coefficientCells,
  coefficientColumns,
  LINK_COLUMNS,
  linkBar,
  linkCells,
  MOST_ROWS,
  rankedLinks,
  type Link,
} from "./links";
import { useIndices } from "./use-indices";

const byGap = (result: StatesResult): Link[] => rankedLinks(result, result.volatileLessTranquil);

export function StateGap({ job }: { job: Job<StatesResult> }): ReactElement {
  const indicesOf = useIndices();
  return (
    <Figure
      title="Is it stronger in bad times?"
      job={job}
      caption={statesCaption}
      table={(result) => {
        const items = indicesOf(result);
        return {
          columns: [...LINK_COLUMNS, ...coefficientColumns("Volatile less tranquil")],
          rows: byGap(result).map((link) => [
            ...linkCells(items, link),
            ...coefficientCells(coefficientAt(result.volatileLessTranquil, link)),
          ]),
        };
      }}
      notes={(result) => [
        "Whiskers are 95% intervals, and grey bars cannot be told from zero.",
        ...(byGap(result).length > MOST_ROWS ? [`The ${MOST_ROWS} largest are drawn; the data has all.`] : []),
      ]}
      height={120}
    >
      {(result) => (
        <Ranking
          label="Each spillover in the volatile state less that in the tranquil"
          axisLabel="Spillover when volatile less when tranquil"
          format={signed(3)}
          bars={byGap(result)
            .slice(0, MOST_ROWS)
            .map((link) => linkBar(indicesOf(result), result.volatileLessTranquil, link))}
        />
      )}
    </Figure>
  );
}
