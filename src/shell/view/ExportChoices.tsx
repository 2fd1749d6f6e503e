import type { ReactElement } from "react";
import { usePalette } from "../../charts/colours";
import { messageOf } from "../../engine/errors";
import { notify } from "../../study/notices";
import type { Exhibit } from "./exhibits";
import { exportExhibit, type ExportFormat } from "./export-exhibit";
import type { Contents } from "./use-contents";

export interface ExportChoicesProps {
  read(): Exhibit;
  contents: Contents;
  onDone(): void;
}

export function ExportChoices({ read, contents, onDone }: ExportChoicesProps): ReactElement {
  const palette = usePalette();
  const pictures: ExportFormat[] =
    contents === "table" ? [] : contents === "chart" ? ["SVG", "PNG"] : ["SVG", "PNG", "GraphML"];
  const save = (format: ExportFormat): void =>
    void exportExhibit(read(), format, palette).then(onDone, (error: unknown) =>
      notify({ topic: "export", tone: "problem", text: `The ${format} file could not be made: ${messageOf(error)}.` }),
    );
  return (
    <div className="export-choices" role="group" aria-label="Export">
      <div className="row">
        {[...pictures, "CSV" as const, "LaTeX" as const].map((format) => (
          <button key={format} type="button" onClick={() => save(format)}>
            {format}
          </button>
        ))}
      </div>
    </div>
  );
}
