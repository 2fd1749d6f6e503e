import { useMemo, type ReactElement } from "react";
import { correlateIndices, FEWEST_SHARED } from "../../../engine/analyses/judgement";
import { isoFromDay } from "../../../engine/data/dates";
import { Select } from "../../../shell/controls/inputs";
import type { ViewDates } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { captionOf } from "../../../shell/wording";
import { useChoiceOption } from "../../../study/store";
import type { Job } from "../../../study/use-analysis";
import { CorrelationMatrix, correlationTable, GREY_CELLS } from "./CorrelationMatrix";
import { spanInWords, useSpan } from "./index-curves";
import type { Indices } from "./use-sources";

const BASES = { levels: "Levels", changes: "Changes" };

export function IndexCorrelations({ job, dates }: { job: Job<Indices>; dates: ViewDates }): ReactElement {
  const [basis, setBasis] = useChoiceOption("compare.basis", BASES);
  const span = useSpan(dates);
  const [from, to] = span.map(isoFromDay);
  const result = useMemo(() => {
    const indices = job.result?.indices.filter(({ problem }) => !problem);
    if (!indices) return undefined;
    const { spacing, [basis]: correlations } = correlateIndices(indices, from, to);
    return { spacing, items: indices.map(({ id, name }) => ({ id: `index:${id}`, label: name })), ...correlations };
  }, [job.result, basis, from, to]);
  return (
    <Figure
      title="Correlations of the indices"
      job={{ ...job, result }}
      caption={(shown) => captionOf(spanInWords(span), `${basis} at the end of each ${shown.spacing}`)}
      table={correlationTable}
      notes={(shown) => [
        GREY_CELLS,
        "Slow-moving indices correlate easily by chance, so changes are the harder test.",
        ...(shown.values.flat().some(Number.isNaN)
          ? [`A dash: fewer than ${FEWEST_SHARED} shared readings, or no variation.`]
          : []),
      ]}
      controls={<Select label="Correlate" value={basis} options={BASES} onChange={setBasis} />}
      height={460}
    >
      {({ items, values, chance }) => (
        <CorrelationMatrix legend={`Correlation of ${basis}`} {...{ items, values, chance }} />
      )}
    </Figure>
  );
}
