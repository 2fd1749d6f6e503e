import { useRef, type ReactElement } from "react";
import { mergeBankTables } from "../../engine/data/bank-table";
import { InputError } from "../../engine/errors";
import type { CatalogueEntry } from "../../study/fetch/catalogue";
import { notify } from "../../study/notices";
import { replaySource } from "../../study/replay";
import { openOutline, switchStudy } from "../../study/session";
import { SIMULATED_OUTLINE } from "../../study/simulated";
import { currentStudy } from "../../study/store";
import { viewToKeep, type Source } from "../../study/study";
import { closeLoadDialog } from "./load-store";
import { failuresInWords, fetchFiles } from "./read-files";
import { TaskStatus } from "./TaskStatus";
import { useTask } from "./use-task";

export function CatalogueTab({ entries }: { entries: CatalogueEntry[] }): ReactElement {
  const task = useTask();
  // Kept across tries, so that after one failure only that file is asked for again.
  const contents = useRef(new Map<string | undefined, Uint8Array>());
  const open = ({ title, credit, files, recipe, banks, choices }: CatalogueEntry): void =>
    task.run("Fetching…", async (signal, tell) => {
      const fetched = await fetchFiles(
        files.filter(({ url }) => !contents.current.has(url)),
        signal,
        tell,
      );
      for (const { url, bytes } of fetched.files) contents.current.set(url, bytes);
      if (fetched.failures.length > 0) throw new InputError(failuresInWords(fetched.failures));
      tell("Reading…");
      const source: Source = { label: title, credit, checksum: "", steps: [{ kind: "files", files, recipe }] };
      const { warning, ...made } = await replaySource(
        source,
        files.map(({ url }) => contents.current.get(url) ?? new Uint8Array()),
        signal,
      );
      switchStudy({
        ...made,
        banks: mergeBankTables(made.banks, banks),
        choices: { ...choices, view: viewToKeep(currentStudy().choices) },
      });
      if (warning) notify({ topic: "data", tone: "warning", text: warning });
      closeLoadDialog();
    });
  const hostsOf = ({ files }: CatalogueEntry): string =>
    [...new Set(files.map(({ url }) => new URL(url).host))].join(", ");
  return (
    <>
      <div className="cards">
        {entries.map((entry) => (
          <button key={entry.title} type="button" disabled={Boolean(task.doing)} onClick={() => open(entry)}>
            <strong>{entry.title}</strong> <span>{entry.summary}</span>{" "}
            <span>{`${entry.credit} Fetched from ${hostsOf(entry)}.`}</span>
          </button>
        ))}
        <button
          type="button"
          onClick={() => task.run("Simulating…", () => openOutline(SIMULATED_OUTLINE).then(closeLoadDialog))}
        >
          <strong>The simulated system</strong>{" "}
          <span>Thirty invented banks with planted leaders, parents and two crises.</span>
        </button>
      </div>
      <TaskStatus task={task} />
    </>
  );
}
