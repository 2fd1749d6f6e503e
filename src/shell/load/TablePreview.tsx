import type { ReactElement } from "react";
import { columnsInWords, leftOutInWords, type ColumnAccount } from "../../engine/import/columns";
import type { TableReport } from "../../engine/import/import-files";
import {
  DATE_ORDERS,
  DAY_SHIFTS,
  DECIMAL_MARKS,
  ENCODINGS,
  LAYOUTS,
  RETURN_UNITS,
  SEPARATORS,
  TABLE_ROLES,
  type Decidable,
  type TableOptions,
} from "../../engine/import/options";
import { counted } from "../../engine/words";
import { Select, TextField } from "../controls/inputs";
import { captionOf, forThePage } from "../wording";
import { SeriesLine } from "./SeriesLine";

interface Props {
  table: TableReport;
  options: TableOptions;
  /** Shows the decisions without a click. */
  expanded: boolean;
  onChange(changes: TableOptions): void;
  /** Gives the answer for every table that asks the same. */
  onAnswer(changes: TableOptions): void;
  onRemove(): void;
}

function summaryOf({ size, decisions: { layout, field, dateOrder, decimal } }: TableReport): string {
  if (!size) return "Details";
  if (size.dates === 0) return counted(size.series, "row");
  const shape = `${counted(size.series, "series", "series")} × ${counted(size.dates, "date")}`;
  return captionOf(
    shape,
    layout && LAYOUTS[layout].toLowerCase(),
    field,
    dateOrder && DATE_ORDERS[dateOrder].toLowerCase(),
    decimal === "comma" && "decimal comma",
  );
}

/** One file or sheet: what it is used for, what was decided about it, and any question. */
export function TablePreview({ table, options, expanded, onChange, onAnswer, onRemove }: Props): ReactElement {
  const { id, role, decisions, fields, notes, refusal, corner, columns, queries = [] } = table;
  const taken = queries.filter(({ isTaken }) => isTaken).map(({ series }) => series);
  // That a bank's volume is not its price is said only among the details.
  const isExpected = ({ use }: ColumnAccount): boolean => use === "field" || use === "counter";
  const remarks = [...notes, ...leftOutInWords(columns.filter((column) => !isExpected(column)))];
  const details = [columnsInWords(columns), ...leftOutInWords(columns.filter(isExpected))];
  const isUsed = role !== "ignore";
  const choice = (key: Decidable, label: string, names: [string, string][]): ReactElement => {
    const decided = names.find(([value]) => value === decisions[key])?.[1];
    const inferred = options[key]
      ? "Infer it"
      : decided
        ? `${decided} (inferred)`
        : refusal
          ? "Infer it"
          : "Makes no difference";
    return (
      <Select
        label={label}
        value={options[key] ?? ""}
        options={[["", inferred], ...names]}
        onChange={(value) => onChange({ [key]: value || undefined })}
      />
    );
  };
  return (
    <section className="table-preview" aria-label={id}>
      <div className="row">
        <strong>{id}</strong>
        <span className="spacer" />
        <Select
          label="Use as"
          value={options.role ?? role}
          options={TABLE_ROLES}
          onChange={(next) => onChange({ role: next })}
        />
        {!id.includes(" › ") && (
          <button type="button" aria-label={`Remove ${id}`} onClick={onRemove}>
            Remove
          </button>
        )}
      </div>
      {isUsed && refusal && (
        <div className={refusal.question ? "notice warning" : "notice problem"} role="alert">
          <p>{forThePage(refusal.message)}</p>
          <p className="row">
            {refusal.question?.answers.map(([value, meaning]) => (
              <button key={meaning} type="button" onClick={() => onAnswer({ [refusal.question?.option ?? ""]: value })}>
                {meaning}
              </button>
            ))}
          </p>
        </div>
      )}
      {isUsed &&
        queries.map(({ series, reason, isTaken, values }) => (
          <p key={series} className={isTaken ? "notice row" : "notice warning row"}>
            <SeriesLine name={series} values={values} arePrices={false} />
            <span className="flag-text">
              <strong>{series}</strong> {reason}. {isTaken ? "It is taken all the same." : "It is left out."}
            </span>
            <button
              type="button"
              onClick={() =>
                onChange({ take: isTaken ? taken.filter((other) => other !== series) : [...taken, series] })
              }
            >
              {isTaken ? `Leave ${series} out` : `Take ${series}`}
            </button>
          </p>
        ))}
      {isUsed &&
        remarks.map((note) => (
          <p key={note} className="hint">
            {forThePage(note)}
          </p>
        ))}
      {isUsed && corner.length > 0 && (
        <details open={expanded}>
          <summary>{summaryOf(table)}</summary>
          <div className="decisions">
            {fields.length > 0 &&
              choice(
                "field",
                "Field",
                fields.map((field) => [field, field]),
              )}
            {decisions.name !== undefined && (
              <TextField
                label="Series name"
                value={decisions.name}
                onCommit={(name) => void onChange({ name: name.trim() || undefined })}
              />
            )}
            {role !== "banks" && choice("layout", "Layout", Object.entries(LAYOUTS))}
            {choice("dateOrder", "Date order", Object.entries(DATE_ORDERS))}
            {role !== "banks" && choice("decimal", "Decimal mark", Object.entries(DECIMAL_MARKS))}
            {decisions.dayShift && choice("dayShift", "Each date means", Object.entries(DAY_SHIFTS))}
            {decisions.unit && choice("unit", "Unit of returns", Object.entries(RETURN_UNITS))}
            {decisions.encoding && choice("separator", "Separator", Object.entries(SEPARATORS))}
            {decisions.encoding && choice("encoding", "Encoding", Object.entries(ENCODINGS))}
          </div>
          {columns.length > 0 && <p className="hint">{details.join(" ")}</p>}
          <div className="scrolling" tabIndex={0} role="group" aria-label={`The first cells of ${id}`}>
            <table className="corner">
              <tbody>
                {corner.map((cells, row) => (
                  <tr key={row}>
                    {cells.map((cell, column) => (
                      <td key={column}>{cell}</td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        </details>
      )}
    </section>
  );
}
