import { useState, type ReactElement } from "react";
import { messageOf } from "../../../engine/errors";
import { whyNotPrinted } from "../../../exports/printed-table";
import { currentStudy } from "../../../study/store";
import { Select, Switch } from "../../controls/inputs";
import type { Exhibit } from "../exhibits";
import type { Contents } from "../use-contents";
import { exportExhibit, type ExportFormat } from "./export-exhibit";
import { PRINT_WIDTHS, printOptionsStore, tickersByName } from "./print-options";

export interface ExportChoicesProps {
  read(): Exhibit;
  contents: Contents;
  onDone(): void;
}

const LABELS = { names: "Names", tickers: "Tickers" };

const reveal = (menu: HTMLElement | null): void => void menu?.scrollIntoView({ block: "nearest" });

/** Offers the formats that suit what the figure holds. */
export function ExportChoices({ read, contents, onDone }: ExportChoicesProps): ReactElement {
  const options = printOptionsStore();
  const set = printOptionsStore.setState;
  const [unprinted] = useState(() => whyNotPrinted(read().table()));
  const [status, setStatus] = useState<{ text: string; isBusy?: boolean; failed?: boolean }>();
  const isDrawn = contents !== "table";
  const save = (format: ExportFormat): void => {
    setStatus({ text: "Writing…", isBusy: true });
    exportExhibit(read(), format, options).then(
      () => (format === "Copy table" ? setStatus({ text: "Copied. Paste it into Word or a message." }) : onDone()),
      (error: unknown) => setStatus({ text: `That could not be done: ${messageOf(error)}.`, failed: true }),
    );
  };
  const buttons = (formats: ExportFormat[]): ReactElement => (
    <div className="row">
      {formats.map((format) => (
        <button key={format} type="button" onClick={() => status?.isBusy || save(format)}>
          {format}
        </button>
      ))}
    </div>
  );
  return (
    <div className="export-choices" role="group" aria-label="Export" ref={reveal}>
      <div className="row">
        {isDrawn && (
          <Select
            label="Width"
            value={String(options.centimetres)}
            options={PRINT_WIDTHS}
            onChange={(width) => set({ centimetres: Number(width) })}
          />
        )}
        {tickersByName(currentStudy()).size > 0 && (
          <Select label="Labels" value={options.labels} options={LABELS} onChange={(labels) => set({ labels })} />
        )}
      </div>
      <div className="row">
        <Switch label="Title and notes" value={options.framed} onChange={(framed) => set({ framed })} />
        {isDrawn && (
          <Switch
            label="Dark"
            value={options.theme === "dark"}
            onChange={(on) => set({ theme: on ? "dark" : "light" })}
          />
        )}
      </div>
      {isDrawn && buttons(["PDF", "SVG", "PNG", ...(contents === "network" ? (["GraphML"] as const) : [])])}
      {buttons(["CSV", "Excel", ...(unprinted ? [] : (["LaTeX", "Copy table"] as const))])}
      <p className={status?.failed ? "fault" : "hint"} role="status">
        {status?.text ?? (unprinted && `${unprinted}, so there is no LaTeX.`)}
      </p>
    </div>
  );
}
