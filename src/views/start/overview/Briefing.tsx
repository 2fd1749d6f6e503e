import type { ReactElement } from "react";
import type { CheckResult } from "../../../engine/analyses/data";
import { showView } from "../../../shell/frame/Rail";
import { useBanks } from "../../../shell/use-banks";
import { useActivePeriod } from "../../../shell/use-dates";
import { Figure } from "../../../shell/view/Figure";
import { forThePage, periodCaption } from "../../../shell/wording";
import { combineJobs } from "../../../study/jobs";
import type { Job } from "../../../study/use-analysis";
import type { Connectedness } from "../../volatility/connectedness/period-runs";
import type { Rolling } from "../../volatility/rolling/captions";
import { changesSentence, dataSentence, groupsSentence, levelSentence, rolesSentence } from "./sentences";

function told<Result>({ status, result, problem }: Job<Result>, sentence: (result: Result) => string): string {
  if (problem) return forThePage(problem.message);
  if (status === "running" && !result) return "Computing…";
  return result && (status === "done" || status === "running")
    ? sentence(result)
    : "Not computed yet: run it in its figure below.";
}

interface Props {
  table: Job<Connectedness>;
  history: Job<Rolling>;
  check: Job<CheckResult>;
}

export function Briefing({ table, history, check }: Props): ReactElement {
  const { name } = useBanks();
  const until = useActivePeriod()?.to;
  // A preview's last solved window is not yet the latest.
  const finished = Number.isNaN(history.result?.computeMs) ? { ...history, result: undefined } : history;
  const items = [
    { topic: "Level", view: "rolling", text: told(finished, (result) => levelSentence(result, until)) },
    { topic: "Who sends", view: "connectedness", text: told(table, (result) => rolesSentence(result, name)) },
    { topic: "Groups", view: "network", text: told(table, groupsSentence) },
    {
      topic: "Recent changes",
      view: "rolling",
      text: told(finished, (result) => changesSentence(result, name, until)),
    },
    { topic: "Data", view: "data", text: told(check, (result) => dataSentence(result, table.result, name)) },
  ];
  // A job that waits for leave to run says so in its own figure.
  const underWay = [table, history, check].filter(({ status }) => status === "running" || status === "done");
  return (
    <div className="briefing">
      <Figure
        title="The briefing"
        job={{ ...combineJobs<unknown[]>(underWay), result: items }}
        caption={() => (table.result ? `Senders and groups: ${periodCaption(table.result)}` : "")}
        table={() => ({
          columns: [{ label: "Topic" }, { label: "Finding" }],
          rows: items.map(({ topic, text }) => [topic, text]),
        })}
        onPickRow={(row) => showView(items[row].view)}
      />
    </div>
  );
}
