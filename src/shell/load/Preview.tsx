import type { ReactElement } from "react";
import { DataTable } from "../../charts/DataTable";
import { UNDEFINED } from "../../charts/format";
import type { Table } from "../../charts/table";
import { isoFromDay } from "../../engine/data/dates";
import type { Panel } from "../../engine/data/panel";
import type { ImportReport, Recipe } from "../../engine/import/import-files";
import { VALUE_KIND_NAMES, type TableOptions } from "../../engine/import/options";
import { indices } from "../../engine/numerics/statistics";
import { counted } from "../../engine/words";
import { Select } from "../controls/inputs";
import { datesInWords, forThePage } from "../wording";
import { Arrival } from "./Arrival";
import { DataCheck } from "./DataCheck";
import { SeriesLines } from "./SeriesLines";
import { TablePreview } from "./TablePreview";

const COLUMNS_SHOWN = 8;
const ROWS_AT_EACH_END = 2;
const MOST_EXPANDED = 1;

function endsOf({ dates, names, columns }: Panel): Table {
  const format = (value: number): string => (Number.isNaN(value) ? UNDEFINED : String(Number(value.toPrecision(8))));
  const rows = indices(dates.length).filter((row) => row < ROWS_AT_EACH_END || row >= dates.length - ROWS_AT_EACH_END);
  return {
    columns: [{ label: "Date" }, ...names.slice(0, COLUMNS_SHOWN).map((label) => ({ label, format }))],
    rows: rows.map((row) => [isoFromDay(dates[row]), ...columns.slice(0, COLUMNS_SHOWN).map((column) => column[row])]),
  };
}

interface Props {
  report: ImportReport;
  recipe: Recipe;
  onRecipe(recipe: Recipe): void;
  onRemove(file: number): void;
}

/** What was read and each decision, any of which can be overridden, before anything is used. */
export function Preview({ report, recipe, onRecipe, onRemove }: Props): ReactElement {
  const { tables, dataset, notes, refusal, mayTakeNewer } = report;
  const change = (ids: string[], changes: TableOptions): void =>
    onRecipe({
      ...recipe,
      tables: { ...recipe.tables, ...Object.fromEntries(ids.map((id) => [id, { ...recipe.tables[id], ...changes }])) },
    });
  const used = tables.filter(({ role }) => role !== "ignore");
  const ordered = tables.toSorted((a, b) => Number(a.role === "ignore") - Number(b.role === "ignore"));
  const panel = dataset?.panel;
  return (
    <>
      {dataset && (
        <Arrival
          added={dataset}
          chosen={recipe.revisions}
          onChoose={(revisions) => onRecipe({ ...recipe, revisions })}
        />
      )}
      <h3>How the files were read</h3>
      <div>
        {ordered.map((table) => (
          <TablePreview
            key={table.id}
            table={table}
            options={recipe.tables[table.id] ?? {}}
            expanded={table.role === "prices" && used.filter(({ role }) => role === "prices").length <= MOST_EXPANDED}
            onChange={(changes) => change([table.id], changes)}
            onAnswer={(changes) =>
              change(
                used
                  .filter((other) => other.refusal?.question?.option === table.refusal?.question?.option)
                  .map(({ id }) => id),
                changes,
              )
            }
            onRemove={() => onRemove(table.origin)}
          />
        ))}
      </div>
      {refusal && (
        <p className="notice problem row" role="alert">
          <span className="flag-text">{forThePage(refusal)}</span>
          {mayTakeNewer && (
            <button type="button" onClick={() => onRecipe({ ...recipe, takeNewer: true })}>
              Take the newer values
            </button>
          )}
        </p>
      )}
      {(panel ?? refusal) && (
        <section className="stack" aria-label="The panel as read">
          {panel && (
            <h3>{`${counted(panel.names.length, "series", "series")} on ${counted(panel.dates.length, "date")}, ${datesInWords(isoFromDay(panel.dates[0]), isoFromDay(panel.dates[panel.dates.length - 1]))}`}</h3>
          )}
          <div className="row">
            <Select
              label="The values are"
              value={recipe.values ?? ""}
              options={[
                ["", dataset && !recipe.values ? `${VALUE_KIND_NAMES[dataset.values]} (assumed)` : "Infer it"],
                ...(Object.entries(VALUE_KIND_NAMES) as [NonNullable<Recipe["values"]>, string][]),
              ]}
              onChange={(values) => onRecipe({ ...recipe, values: values || undefined })}
            />
          </div>
          {dataset && <SeriesLines dataset={dataset} />}
          {panel && <DataTable label="The first and last dates" table={endsOf(panel)} />}
          <p className="hint lines">{notes.map(forThePage).join("\n")}</p>
        </section>
      )}
      {(dataset ?? recipe.edits.length > 0) && (
        <DataCheck check={report} edits={recipe.edits} onEdits={(edits) => onRecipe({ ...recipe, edits })} />
      )}
    </>
  );
}
