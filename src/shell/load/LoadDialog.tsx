import { useCallback, useEffect, useState, type ReactElement } from "react";
import { inDataWorker, prepareToRead } from "../../../workers/data-client";
import { InputError, messageOf } from "../../engine/errors";
import type { ImportReport, Recipe } from "../../engine/import/import-files";
import { counted } from "../../engine/words";
import { loadCatalogue, type Catalogue } from "../../study/fetch/catalogue";
import { studyFromFiles, type HeldFile } from "../../study/from-files";
import { studyOfFile, switchStudy } from "../../study/session";
import { currentStudy, openStudy, useStudy } from "../../study/store";
import { isSimulated, viewToKeep } from "../../study/study";
import { looksLikeStudyFile } from "../../study/study-file";
import { announceChange } from "../../study/undo";
import { Dialog } from "../controls/Dialog";
import { CatalogueTab } from "./CatalogueTab";
import { DATA_CHECK_ID } from "./DataCheck";
import { FetchTab } from "./FetchTab";
import { FilesTab } from "./FilesTab";
import { closeLoadDialog, loadStore } from "./load-store";
import "./load.css";
import { Preview } from "./Preview";
import { holdFiles } from "./read-files";
import { SavedTab } from "./SavedTab";
import { TaskStatus } from "./TaskStatus";
import { TickerTab } from "./TickerTab";
import { useTask } from "./use-task";

const TABS = {
  files: "Your files",
  tickers: "By ticker",
  fetch: "From addresses",
  catalogue: "Real data",
  saved: "Saved here",
};
type Tab = keyof typeof TABS;

interface Draft {
  files: HeldFile[];
  recipe: Recipe;
}

function withFiles({ files, recipe }: Draft, added: HeldFile[], tickers: string[] = []): Draft {
  const named = Object.fromEntries(tickers.map((name) => [name, { name }]));
  return { files: [...files, ...added], recipe: { ...recipe, tables: { ...named, ...recipe.tables } } };
}

export default function LoadDialog(): ReactElement {
  const [tab, setTab] = useState<Tab>(loadStore.getState().updating ? "tickers" : "files");
  const [draft, setDraft] = useState<Draft>({ files: [], recipe: { tables: {}, edits: [] } });
  const [read, setRead] = useState<{ draft: Draft; report: ImportReport }>();
  const [catalogue, setCatalogue] = useState<Catalogue | string>();
  const simulated = useStudy((study) => isSimulated(study.source));
  const dropped = loadStore((state) => state.dropped);
  const [reading, acting] = [useTask(), useTask()];
  const [runReading, runActing] = [reading.run, acting.run];

  useEffect(prepareToRead, []);
  useEffect(() => void loadCatalogue().then(setCatalogue, (error: unknown) => setCatalogue(messageOf(error))), []);
  useEffect(() => {
    if (draft.files.length === 0) return;
    runReading("Reading…", async (signal) =>
      setRead({ draft, report: await inDataWorker("readFiles", [draft.files, draft.recipe, simulated], signal) }),
    );
  }, [draft, simulated, runReading]);

  const take = useCallback(
    (chosen: File[]) =>
      runActing("Opening…", async () => {
        const files = await holdFiles(chosen);
        if (files.length !== 1 || !looksLikeStudyFile(files[0].bytes))
          return setDraft((current) => withFiles(current, files));
        const study = await studyOfFile(files[0].bytes).catch((error: unknown) => {
          throw new InputError(`${files[0].name}: ${messageOf(error)}`);
        });
        switchStudy(study);
        closeLoadDialog();
      }),
    [runActing],
  );
  useEffect(() => {
    if (dropped.length === 0) return;
    setTab("files");
    take(dropped);
  }, [dropped, take]);

  const report = draft.files.length > 0 ? read?.report : undefined;
  const ready = read?.draft === draft && !acting.doing ? report : undefined;
  const use = (adding: boolean): void =>
    runActing("Opening…", async (signal) => {
      if (!ready) return;
      const open = currentStudy();
      const { study, notes } = await studyFromFiles(draft.files, draft.recipe, ready, adding ? open : undefined);
      signal.throwIfAborted();
      if (adding) announceChange(notes.join(" ") || "The files are added.", () => openStudy(study));
      else switchStudy({ ...study, choices: { ...study.choices, view: viewToKeep(open.choices) } });
      closeLoadDialog();
    });
  const lists = typeof catalogue === "object" ? catalogue : undefined;
  const showsDraft = draft.files.length > 0 && (tab === "files" || tab === "fetch");
  return (
    <Dialog title="Load data" onClose={closeLoadDialog} wide>
      <p className="row">
        {(Object.keys(TABS) as Tab[]).map((key) => (
          <button key={key} type="button" aria-pressed={tab === key} onClick={() => setTab(key)}>
            {TABS[key]}
          </button>
        ))}
      </p>
      {tab === "files" && <FilesTab onFiles={take} onPaste={(file) => setDraft(withFiles(draft, [file]))} />}
      {tab === "tickers" && <TickerTab />}
      <div hidden={tab !== "fetch"}>
        <FetchTab
          tickerLists={lists?.tickerLists ?? []}
          held={draft.files.map(({ url }) => url)}
          onFetched={(files, tickers) => setDraft((current) => withFiles(current, files, tickers))}
        />
      </div>
      {tab === "catalogue" && typeof catalogue === "string" && <p className="notice problem">{catalogue}</p>}
      {tab === "catalogue" && <CatalogueTab entries={lists?.dataSets ?? []} />}
      {tab === "saved" && <SavedTab />}
      {showsDraft && report && (
        <Preview
          report={report}
          recipe={draft.recipe}
          onRecipe={(recipe) => setDraft({ ...draft, recipe })}
          onRemove={(file) => read?.draft === draft && setDraft({ ...draft, files: draft.files.toSpliced(file, 1) })}
        />
      )}
      <div className="dialog-foot">
        <TaskStatus task={acting} />
        {showsDraft && <TaskStatus task={reading} />}
        {showsDraft && (
          <p className="row">
            <button type="button" className="primary" disabled={!ready?.dataset} onClick={() => use(false)}>
              Open as a new study
            </button>
            <button type="button" disabled={!ready?.addition} onClick={() => use(true)}>
              Add to the open study
            </button>
            <button type="button" onClick={() => setDraft({ files: [], recipe: { tables: {}, edits: [] } })}>
              Start again
            </button>
            {ready && ready.flags.length > 0 && (
              <button type="button" className="link" onClick={() => document.getElementById(DATA_CHECK_ID)?.focus()}>
                {`See ${counted(ready.flags.length, "warning")} of the data check`}
              </button>
            )}
            {ready && !ready.addition && (
              <span className="hint">Settle the notes above, or mark that file as not used.</span>
            )}
            {ready?.addition && !ready.dataset && <span className="hint">A new study needs a file of prices.</span>}
          </p>
        )}
      </div>
    </Dialog>
  );
}
