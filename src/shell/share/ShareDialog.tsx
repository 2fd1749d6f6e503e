import { useState, type ReactElement } from "react";
import { inDataWorker } from "../../../workers/data-client";
import { listInWords } from "../../engine/words";
import { addressOf } from "../../study/address";
import { forgetStudy } from "../../study/session";
import { setChoices, useStudy } from "../../study/store";
import { filesOf, type Study } from "../../study/study";
import { STUDY_FILE_ENDING } from "../../study/study-file";
import { usePublished } from "../../study/use-published";
import { Dialog } from "../controls/Dialog";
import { TaskStatus } from "../load/TaskStatus";
import { useTask } from "../load/use-task";
import type { ViewEntry } from "../view/entry";
import { download, fileStem } from "../download";
import { FrontMatterForm } from "./FrontMatterForm";
import { NounField } from "./NounField";
import { Results } from "./Results";
import "./about.css";
import "./share.css";

/** Both travel in links. */
const LONGEST_TITLE = 200;
const LONGEST_NOTES = 20_000;

function LinkNote({ study: { source } }: { study: Study }): ReactElement {
  const isPublished = usePublished() !== undefined;
  if (source.feed && !isPublished) {
    return (
      <p className="notice warning">
        Prices fetched by ticker are not in the link, and vendors revise them. Send a study file with it.
      </p>
    );
  }
  const files = isPublished ? [] : filesOf(source);
  const uploads = files.filter(({ url }) => !url).map(({ name }) => name);
  if (uploads.length > 0) {
    return (
      <p className="notice warning">
        {`Your data are not in the link, only the settings, the bank table and the files' names. The recipient will be asked for ${listInWords(uploads, 4)}. To send the data too, save a study file.`}
      </p>
    );
  }
  const fetched = " It names the data by address and checksum; the recipient is asked before they are fetched.";
  return <p className="hint">{`The link reproduces this screen, seeds included.${files.length > 0 ? fetched : ""}`}</p>;
}

export default function ShareDialog({ views, onClose }: { views: ViewEntry[]; onClose(): void }): ReactElement {
  const study = useStudy((whole) => whole);
  const [copied, setCopied] = useState<{ address: string; message: string }>();
  const task = useTask();
  const address = addressOf(study);
  const { data, ...outline } = study;
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(address);
      setCopied({ address, message: "Copied." });
    } catch {
      setCopied({ address, message: "The browser did not allow copying. Select the link and copy it." });
    }
  };
  const save = (): void =>
    task.run("Writing…", async (signal) => {
      const name = fileStem(study.choices.title || study.source.label) + STUDY_FILE_ENDING;
      download(name, await inDataWorker("writeStudyFile", [data, outline], signal), "application/json");
    });
  return (
    <Dialog title="Share" onClose={onClose}>
      <div className="title-row">
        <label className="field">
          Title
          <input
            type="text"
            maxLength={LONGEST_TITLE}
            value={study.choices.title}
            onChange={(event) => setChoices({ title: event.target.value })}
          />
        </label>
        <NounField />
      </div>
      <label className="field">
        Notes
        <textarea
          rows={2}
          maxLength={LONGEST_NOTES}
          value={study.choices.notes}
          onChange={(event) => setChoices({ notes: event.target.value })}
        />
      </label>
      <FrontMatterForm views={views} onLeave={onClose} />
      <h3>Link</h3>
      <p className="row link-row">
        <button type="button" className="primary" onClick={() => void copy()}>
          Copy link
        </button>
        <input type="text" readOnly aria-label="Link" value={address} onFocus={(event) => event.target.select()} />
        <span role="status">{copied?.address === address && copied.message}</span>
      </p>
      <LinkNote study={study} />
      <h3>Study file</h3>
      <p className="hint">
        The data, bank table, periods and settings in one file. It opens under Load data, runs with{" "}
        <code>spillscope run</code>, and becomes a site with <code>spillscope publish</code>. It is also the safe copy:
        Safari may clear what this browser has saved after a week without a visit.
      </p>
      <p className="row">
        <button type="button" onClick={save}>
          Save a study file
        </button>
        <button
          type="button"
          title="Removes it, and its data, from this browser"
          onClick={() => void forgetStudy().then(onClose)}
        >
          Forget this study
        </button>
      </p>
      <TaskStatus task={task} />
      <h3>Results</h3>
      <p className="hint">Every table in one workbook, a report that prints to PDF, or its references.</p>
      <Results views={views} />
    </Dialog>
  );
}
