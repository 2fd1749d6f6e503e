import { useRef, useState, type ReactElement } from "react";
import type { ReportSection } from "../../exports/report";
import { currentStudy } from "../../study/store";
import type { Study } from "../../study/study";
import { Switch } from "../controls/inputs";
import { TaskStatus } from "../load/TaskStatus";
import { useTask } from "../load/use-task";
import type { ViewEntry } from "../view/entry";
import { gatherView } from "./gather";
import { downloadReferences, downloadReport, downloadWorkbook } from "./results";

const toggled = (keys: string[], key: string, on: boolean): string[] =>
  on ? [...keys, key] : keys.filter((other) => other !== key);

/** The workbook and the report, both made by running the chosen views with the study's settings. */
export function Results({ views }: { views: ViewEntry[] }): ReactElement {
  const [chosen, setChosen] = useState(views.map(({ id }) => id));
  const [sections, setSections] = useState<ReportSection[]>();
  const [omitted, setOmitted] = useState<string[]>([]);
  const latest = useRef<{ study: Study; sections: ReportSection[] }>(undefined);
  const task = useTask();
  const choose = (ids: string[]): void => {
    setChosen(ids);
    setSections(undefined);
    latest.current = undefined;
  };
  const withSections = (use: (gathered: ReportSection[], signal: AbortSignal) => void | Promise<void>): void =>
    task.run("Computing…", async (signal, tell) => {
      const wanted = views.filter(({ id }) => chosen.includes(id));
      const study = currentStudy();
      const gathered = latest.current?.study === study ? latest.current.sections : [];
      latest.current = { study, sections: gathered };
      for (const view of wanted.slice(gathered.length)) {
        tell(`Computing ${view.title}…`, gathered.length / wanted.length);
        gathered.push(await gatherView(view, signal));
      }
      tell("Writing…");
      await use(gathered, signal);
    });
  const report = (gathered: ReportSection[]): Promise<void> => {
    const kept = gathered.map((section) => ({
      ...section,
      exhibits: section.exhibits.filter(({ title }) => !omitted.includes(`${section.title}/${title}`)),
    }));
    return downloadReport(currentStudy(), kept);
  };
  const disabled = chosen.length === 0 || Boolean(task.doing);
  return (
    <>
      <div className="choices" role="group" aria-label="Views to include">
        {views.map(({ id, title }) => (
          <Switch
            key={id}
            label={title}
            value={chosen.includes(id)}
            onChange={(on) => choose(toggled(chosen, id, on))}
          />
        ))}
        <button
          type="button"
          className="link"
          onClick={() => choose(chosen.length > 0 ? [] : views.map(({ id }) => id))}
        >
          {chosen.length > 0 ? "None" : "All"}
        </button>
      </div>
      <p className="row">
        <button
          type="button"
          disabled={disabled}
          onClick={() => withSections((gathered, signal) => downloadWorkbook(currentStudy(), gathered, signal))}
        >
          Download the workbook (.xlsx)
        </button>
        <button type="button" disabled={disabled} onClick={() => withSections(report)}>
          Download the report (.html)
        </button>
        <button
          type="button"
          disabled={disabled}
          onClick={() => withSections((gathered) => downloadReferences(currentStudy(), gathered))}
        >
          References (.bib)
        </button>
        {!sections && (
          <button type="button" className="link" disabled={disabled} onClick={() => withSections(setSections)}>
            Choose the report's figures
          </button>
        )}
      </p>
      <TaskStatus task={task} />
      {sections?.map(({ title: view, exhibits }) => (
        <div key={view} role="group" aria-label={`Figures of ${view}`}>
          <p className="panel-title">{view}</p>
          {exhibits.map(({ title }) => (
            <Switch
              key={title}
              label={title}
              value={!omitted.includes(`${view}/${title}`)}
              onChange={(on) => setOmitted(toggled(omitted, `${view}/${title}`, !on))}
            />
          ))}
        </div>
      ))}
    </>
  );
}
