import { lazy, Suspense, useContext, useEffect, useState, type ReactElement, type ReactNode } from "react";
import type { Job } from "../../study/use-analysis";
import { useStep } from "../use-step";
import { CollectorContext, type MethodNote } from "./exhibits";

const Formula = lazy(() => import("./Formula"));

function Method({ method }: { method: MethodNote }): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <details className="method" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>How this is computed</summary>
      {open && (
        <Suspense>
          {method.steps.map((step, index) =>
            typeof step === "string" ? <p key={index}>{step}</p> : <Formula key={index} tex={step.formula} />,
          )}
          {method.departures.length > 0 && <p className="panel-title">Where we depart from the source</p>}
          {method.departures.map((departure) => (
            <p key={departure}>{departure}</p>
          ))}
          {method.sources.map((source) => (
            <p key={source} className="source">
              {source}
            </p>
          ))}
        </Suspense>
      )}
    </details>
  );
}

interface Props<Result> {
  /** The job that the finding is read from. */
  job: Job<Result>;
  /** One sentence from the numbers. */
  finding(result: Result): string;
  method: MethodNote;
  /** Drawn beside the figures. */
  settings?: ReactNode;
  children: ReactNode;
}

const WIDE_SCREEN = "(min-width: 1100px)";

/** Every view's layout: its finding, the method, then figures with the settings beside them. */
export function ViewPage<Result>({ job, finding, method, settings, children }: Props<Result>): ReactElement {
  const collector = useContext(CollectorContext);
  useEffect(() => collector?.setMethod(method), [collector, method]);
  const [startsOpen] = useState(() => matchMedia(WIDE_SCREEN).matches);
  const { words } = useStep();
  const waiting = job.status === "running" ? "Computing…" : "There is no result yet; the note below says why.";
  return (
    <div className="view">
      <div className="view-head">
        <p className={job.stale || job.result === undefined ? "finding pending" : "finding"} aria-live="polite">
          {job.result === undefined ? waiting : words(finding(job.result))}
        </p>
        <Method method={method} />
      </div>
      {settings && !collector && (
        <aside className="settings" aria-label="Settings">
          <details open={startsOpen}>
            <summary>Settings</summary>
            {settings}
          </details>
        </aside>
      )}
      <div className="figures">{children}</div>
    </div>
  );
}
