import { useState, type ReactElement } from "react";
import { inDataWorker } from "../../../workers/data-client";
import { InputError } from "../../engine/errors";
import { listInWords } from "../../engine/words";
import { notify } from "../../study/notices";
import { replaySource } from "../../study/replay";
import { sessionStore, studyOfFile, switchStudy } from "../../study/session";
import { filesOf, type StudyOutline } from "../../study/study";
import { looksLikeStudyFile } from "../../study/study-file";
import { Dialog } from "../controls/Dialog";
import { FilePicker } from "./FilesTab";
import "./load.css";
import { failuresInWords, fetchFiles, holdFiles } from "./read-files";
import { TaskStatus } from "./TaskStatus";
import { useTask } from "./use-task";

/** A link names its data but never holds them. Nothing is fetched until the visitor agrees. */
export default function LinkDialog({ outline }: { outline: StudyOutline }): ReactElement {
  const { feed } = outline.source;
  const records = feed ? [] : filesOf(outline.source);
  const [contents, setContents] = useState<(Uint8Array | undefined)[]>(records.map(() => undefined));
  const task = useTask();
  const lacking = records.filter((_, at) => !contents[at]);
  const remote = lacking.flatMap(({ name, url }) => (url && URL.canParse(url) ? [{ name, url }] : []));
  const local = lacking.filter(({ name }) => !remote.some((file) => file.name === name));

  const openIfComplete = async (now: (Uint8Array | undefined)[], signal: AbortSignal): Promise<void> => {
    if (!now.every((bytes) => bytes !== undefined)) return setContents(now);
    const { source, data, warning } = await replaySource(outline.source, now, signal);
    switchStudy({ ...outline, source, data });
    if (warning) notify({ topic: "data", tone: "warning", text: warning });
  };
  const fetchRemote = (): void =>
    task.run("Fetching…", async (signal, tell) => {
      const { files, failures } = await fetchFiles(remote, signal, tell);
      tell("Reading…");
      await openIfComplete(
        records.map(({ url }, at) => contents[at] ?? files.find((file) => file.url === url)?.bytes),
        signal,
      );
      if (failures.length > 0) throw new InputError(failuresInWords(failures));
    });
  const take = (chosen: File[]): void =>
    task.run("Reading…", async (signal) => {
      const files = await holdFiles(chosen);
      if (files.length === 1 && looksLikeStudyFile(files[0].bytes)) {
        const study = await studyOfFile(files[0].bytes);
        if (study.source.checksum !== outline.source.checksum)
          throw new InputError(
            "That study file holds other data than this link's. Close this and open it under Load data.",
          );
        return switchStudy({ ...outline, data: study.data });
      }
      if (feed)
        throw new InputError("Only a study file holds this link's prices. Choose the one that its author saved.");
      const hashes = await inDataWorker("checksumsOf", [files], signal);
      const onlyOne = lacking.length === 1 && files.length === 1 ? files[0] : undefined;
      const now = records.map(
        ({ name, sha256 }, at) =>
          contents[at] ?? (files[hashes.indexOf(sha256)] ?? files.find((file) => file.name === name) ?? onlyOne)?.bytes,
      );
      if (now.every((bytes, at) => bytes === contents[at]))
        throw new InputError(`Those are not the link's files. Choose ${listInWords(lacking.map(({ name }) => name))}.`);
      await openIfComplete(now, signal);
    });
  const hosts = [...new Set(remote.map(({ url }) => new URL(url).host))];
  return (
    <Dialog title="This link needs its data" onClose={() => sessionStore.setState({ pending: undefined })}>
      <p>{`It shows "${outline.choices.title || outline.source.label}". The settings are in the link, but the data are not.`}</p>
      {remote.length > 0 && (
        <>
          <details>
            <summary>{`${remote.length === 1 ? "One file is" : `${remote.length} files are`} at ${hosts.join(", ")}, which will see your request`}</summary>
            <p className="hint lines addresses">{remote.map(({ url }) => url).join("\n")}</p>
          </details>
          <button type="button" className="primary" disabled={Boolean(task.doing)} onClick={fetchRemote}>
            {`Fetch from ${listInWords(hosts, 3)}`}
          </button>
        </>
      )}
      <p>
        {feed
          ? `Its prices were fetched by ticker on ${feed.fetched}, and vendors revise them. Ask the author for a study file, which holds them.`
          : local.length > 0
            ? `The author loaded ${listInWords(
                local.map(({ name }) => name),
                12,
              )} privately. Choose your copy, or ask them for a study file, which holds the data too.`
            : "Or choose your own copy of the files, or the author's study file."}
      </p>
      <FilePicker label="Choose the files" onFiles={take} />
      <TaskStatus task={task} />
    </Dialog>
  );
}
