import { useState, type ReactElement } from "react";
import type { HeldFile } from "../../study/from-files";

export function FilePicker({ label, onFiles }: { label: string; onFiles(files: File[]): void }): ReactElement {
  return (
    <label className="file-picker">
      {label}
      <input
        type="file"
        multiple
        onChange={(event) => {
          onFiles([...(event.target.files ?? [])]);
          // So that the same file can be chosen again.
          event.target.value = "";
        }}
      />
    </label>
  );
}

export function FilesTab({
  onFiles,
  onPaste,
}: {
  onFiles(files: File[]): void;
  onPaste(file: HeldFile): void;
}): ReactElement {
  const [text, setText] = useState("");
  const paste = (): void => {
    onPaste({ name: "Pasted table", bytes: new TextEncoder().encode(text) });
    setText("");
  };
  return (
    <>
      <div className="drop-zone stack">
        <p>Drop your vendor's files here, unedited: prices, and if you have them a bank table, caps and liabilities.</p>
        <FilePicker label="Choose files" onFiles={onFiles} />
        <p className="hint">CSV, text, Excel or OpenDocument, .zip, or a study file. Nothing leaves your browser.</p>
      </div>
      <details>
        <summary>Paste from a spreadsheet</summary>
        <div className="form">
          <textarea aria-label="Pasted cells" rows={5} value={text} onChange={(event) => setText(event.target.value)} />
          <p>
            <button type="button" disabled={text.trim() === ""} onClick={paste}>
              Read the pasted cells
            </button>
          </p>
        </div>
      </details>
    </>
  );
}
