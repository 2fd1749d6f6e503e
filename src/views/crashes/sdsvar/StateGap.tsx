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
  definedLinks,
  type Link,
} from "./links";
import { useIndices } from "./use-indices";

const gapsOf = (result: StatesResult): Link[] => definedLinks(result, result.volatileLessTranquil);

export function StateGap({ job }: { job: Job<StatesResult> }): ReactElement {
  const indicesOf = useIndices();
  return (
    <Figure
      title="Volatile less tranquil"
      job={job}
      caption={statesCaption}
      table={(result) => {
        const items = indicesOf(result);
        return {
          columns: [...LINK_COLUMNS, ...coefficientColumns("Volatile less tranquil")],
          rows: gapsOf(result).map((link) => [
            ...linkCells(items, link),
            ...coefficientCells(coefficientAt(result.volatileLessTranquil, link)),
          ]),
        };
      }}
      notes={(result) => [
        "Whiskers are 95% intervals. They are no test of a gap: where groups share only turbulence, up to 23% of them leave out zero.",
        ...(gapsOf(result).length > MOST_ROWS ? [`The first ${MOST_ROWS} are drawn; the data has all.`] : []),
      ]}
      height={120}
    >
      {(result) => (
        <Ranking
          label="Each spillover in the volatile state less that in the tranquil"
          axisLabel="Spillover when volatile less when tranquil"
          format={signed(3)}
          bars={gapsOf(result)
            .slice(0, MOST_ROWS)
            .map((link) => ({ ...linkBar(indicesOf(result), result.volatileLessTranquil, link), doubtful: true }))}
        />
      )}
    </Figure>
  );
}
