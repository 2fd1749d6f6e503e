import { useState, type ReactElement } from "react";
import { significant } from "../../charts/format";
import { checkRemarks, type DataCheck as Check, type DataFlag } from "../../engine/import/check/data-check";
import type { Edit } from "../../engine/import/edits";
import { forThePage } from "../wording";

export const DATA_CHECK_ID = "data-check";
const FLAGS_AT_FIRST = 8;
/** Those that stop a model come before those that may bend one. */
const URGENCY: DataFlag["kind"][] = ["few", "constant", "duplicate", "frequency", "jump", "gap", "stale"];

function editInWords(edit: Edit): string {
  if (edit.kind === "series") return `${edit.series} is excluded.`;
  if (edit.kind === "rescale")
    return `${edit.series}: prices before ${edit.before} are multiplied by ${significant(edit.factor)}.`;
  const span = edit.from === edit.to ? `on ${edit.from}` : `from ${edit.from} to ${edit.to}`;
  return edit.kind === "dates" ? `Only the dates ${span} are kept.` : `${edit.series} is excluded ${span}.`;
}

export function DataCheck({
  check,
  edits,
  onEdits,
}: {
  check: Check;
  edits: Edit[];
  onEdits(edits: Edit[]): void;
}): ReactElement {
  const [shown, setShown] = useState(FLAGS_AT_FIRST);
  const { flags } = check;
  const ordered = flags.toSorted((a, b) => URGENCY.indexOf(a.kind) - URGENCY.indexOf(b.kind));
  return (
    <section id={DATA_CHECK_ID} tabIndex={-1} className="stack" aria-label="Data check">
      <h3>Data check</h3>
      <p className="hint lines">
        {[
          flags.length > 0
            ? "Nothing is changed unless you ask."
            : "No faulty jumps, stale runs or long gaps were found.",
          ...checkRemarks(check),
        ]
          .map(forThePage)
          .join("\n")}
      </p>
      <div>
        {ordered.slice(0, shown).map(({ series, message, remedy }) => (
          <p key={`${series} ${message}`} className="notice warning row">
            <span className="flag-text">
              <strong>{series}</strong> {message}
            </span>
            {remedy && (
              <button type="button" onClick={() => onEdits([...edits, remedy.edit])}>
                {remedy.label}
              </button>
            )}
            {series !== undefined && (
              <button
                type="button"
                aria-label={`Exclude ${series}`}
                onClick={() => onEdits([...edits, { kind: "series", series }])}
              >
                Exclude the bank
              </button>
            )}
          </p>
        ))}
        {flags.length > shown && (
          <button
            type="button"
            className="link"
            onClick={() => setShown(shown + 100)}
          >{`Show more (${flags.length - shown} hidden)`}</button>
        )}
        {edits.map((edit, at) => (
          <p key={at} className="notice row">
            <span className="flag-text">{editInWords(edit)}</span>
            <button type="button" onClick={() => onEdits(edits.toSpliced(at, 1))}>
              Undo
            </button>
          </p>
        ))}
      </div>
    </section>
  );
}
