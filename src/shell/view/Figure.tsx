import { useContext, useEffect, useId, useRef, useState, type ReactElement, type ReactNode } from "react";
import { DataTable } from "../../charts/DataTable";
import type { Table } from "../../charts/table";
import type { Job } from "../../study/use-analysis";
import { ExportButtons } from "./ExportButtons";
import { useStep } from "../use-step";
import { forPaper, forThePage } from "../wording";
import { CollectorContext, type Exhibit } from "./exhibits";
import { JobStatus } from "./JobStatus";
import { useDrawing } from "./use-drawing";

export interface FigureProps<Result> {
  title: string;
  job: Job<Result>;
  /** The sample and method, from the result's own `settings`. */
  caption(result: Result): string;
  /** The figure's data. Called only when it is shown or exported. */
  table(result: Result): Table;
  /** How to read it, and who was left out. */
  notes?(result: Result): string[];
  /** Reasons for doubt, each with its remedy. */
  warnings?(result: Result): string[];
  /** Controls of this figure alone. */
  controls?: ReactNode;
  /** Room kept for the first result, so that the page does not jump. */
  height?: number;
  /** Draws it. Without this the table itself is the exhibit. */
  children?(result: Result): ReactNode;
  onPickRow?(row: number, result: Result): void;
}

/** The frame of every figure and table: title, progress, warnings, the data and exports. */
export function Figure<Result>(props: FigureProps<Result>): ReactElement {
  const { job, controls, height = 240, children, onPickRow } = props;
  const { words } = useStep();
  const title = words(props.title);
  const { result } = job;
  const heading = useId();
  const frame = useRef<HTMLElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const [showsData, setShowsData] = useState(false);
  const exhibit: Exhibit | undefined =
    result === undefined
      ? undefined
      : {
          title,
          caption: words(props.caption(result)),
          notes: props.notes?.(result).map(words) ?? [],
          warnings: [...new Set(props.warnings?.(result))].map(forThePage).map(words),
          table: () => props.table(result),
        };
  const complete = (known: Exhibit): Exhibit => ({
    ...known,
    notes: known.notes.map(forPaper).filter(Boolean),
    body: (children && body.current) || undefined,
  });

  const { drawing, isBehind } = useDrawing(job, children, frame);

  const collector = useContext(CollectorContext);
  useEffect(() => {
    const absence = `${title}: ${job.problem ? forThePage(job.problem.message) : "not run, because it takes long. Run it in its view first."}`;
    if (frame.current)
      return collector?.addExhibit(frame.current, () =>
        exhibit && job.status === "done" ? complete(exhibit) : absence,
      );
  });

  const table = exhibit && result !== undefined && (showsData || !children) && (
    <DataTable
      table={exhibit.table()}
      label={`Data of ${title}`}
      onPickRow={onPickRow && ((row) => onPickRow(row, result))}
    />
  );
  return (
    <figure ref={frame} aria-labelledby={heading} aria-busy={job.status === "running" || isBehind}>
      <figcaption>
        <h2 id={heading}>{title}</h2>
        <p className="caption">{exhibit?.caption}</p>
      </figcaption>
      {controls && <div className="row figure-controls">{controls}</div>}
      <JobStatus job={job} />
      {exhibit?.warnings.map((warning) => (
        <p key={warning} className="notice warning">
          {warning}
        </p>
      ))}
      <div
        ref={body}
        className={job.stale ? "figure-body stale" : "figure-body"}
        style={exhibit || job.status !== "running" ? undefined : { minHeight: height }}
      >
        {children ? drawing : table}
      </div>
      {exhibit && exhibit.notes.length > 0 && <p className="figure-notes">{exhibit.notes.join(" ")}</p>}
      {exhibit && (
        <div className="row figure-actions">
          {children && (
            <button type="button" className="link" aria-expanded={showsData} onClick={() => setShowsData(!showsData)}>
              {showsData ? "Hide data" : "Show data"}
            </button>
          )}
          <ExportButtons read={() => complete(exhibit)} disabled={job.stale || job.status === "running"} />
        </div>
      )}
      {children && table}
    </figure>
  );
}

/** Figures side by side where there is room. */
export function FigureRow({ children }: { children: ReactNode }): ReactElement {
  return <div className="figure-row">{children}</div>;
}
