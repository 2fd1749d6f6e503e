import { useMemo, type ReactElement } from "react";
import type { Dataset } from "../../engine/data/dataset";
import { arrivalInWords } from "../../engine/import/update/arrival";
import { proposedRevisions, type Revisions } from "../../engine/import/update/merge";
import { overlapsOf } from "../../engine/import/update/overlap";
import { useStudy } from "../../study/store";
import { Select } from "../controls/inputs";

interface Props {
  added: Dataset;
  /** Absent while the proposal stands. */
  chosen: Revisions | undefined;
  onChoose(revisions: Revisions | undefined): void;
}

/** What the files would bring to the open study, if they continue any of its series, and what to do with revised values. */
export function Arrival({ added, chosen, onChoose }: Props): ReactElement | null {
  const data = useStudy((study) => study.data);
  const comparison = useMemo(() => {
    const overlaps = data.values === added.values ? overlapsOf(data.panel, added.panel, data.values === "prices") : [];
    if (overlaps.length === 0) return undefined;
    const proposed = proposedRevisions(data, added);
    return {
      sentences: arrivalInWords(data, added, chosen ?? proposed),
      differs: overlaps.some(({ revised }) => revised.length > 0),
      rescales: proposed.rescale.length > 0,
    };
  }, [data, added, chosen]);
  if (!comparison) return null;
  const { sentences, differs, rescales } = comparison;
  const options: ["" | Revisions["take"], string][] = [
    ["", rescales ? "Take the newer values; rescale the older" : "Take the newer values"],
    ["newer", "Take the newer values; rescale nothing"],
    ["older", "Keep the study's values"],
  ];
  return (
    <section className="stack" aria-label="If added to the open study">
      <h3>If added to the open study</h3>
      <p className="lines">{sentences.join("\n")}</p>
      {differs && (
        <div className="row">
          <Select
            label="Where they differ"
            value={chosen?.take ?? ""}
            options={options.filter(([take]) => rescales || take !== "newer")}
            onChange={(take) => onChoose(take ? { take, rescale: [] } : undefined)}
          />
        </div>
      )}
    </section>
  );
}
