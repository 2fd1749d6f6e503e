import { useEffect, useState, type ReactElement } from "react";
import { usePalette } from "../../charts/colours";
import { messageOf } from "../../engine/errors";
import { notify } from "../../study/notices";
import type { Exhibit } from "./exhibits";
import type { ExportFormat } from "./export-exhibit";

/** Offers the formats that suit what the figure holds. The code that writes them loads on the first click. */
export function ExportButtons({ read, disabled }: { read(): Exhibit; disabled: boolean }): ReactElement {
  const palette = usePalette();
  const [holds, setHolds] = useState<"table" | "chart" | "network">("table");
  useEffect(() => {
    const { body } = read();
    setHolds(body?.querySelector("[data-network]") ? "network" : body?.querySelector(".measured") ? "chart" : "table");
  }, [read]);
  const pictures: ExportFormat[] =
    holds === "table" ? [] : holds === "chart" ? ["SVG", "PNG"] : ["SVG", "PNG", "GraphML"];
  const save = (format: ExportFormat): void =>
    void import("./export-exhibit")
      .then(({ exportExhibit }) => exportExhibit(read(), format, palette))
      .catch((error: unknown) =>
        notify({
          topic: "export",
          tone: "problem",
          text: `The ${format} file could not be made: ${messageOf(error)}.`,
        }),
      );
  return (
    <span className="row exports">
      <span className="hint">Download</span>
      {[...pictures, "CSV" as const, "LaTeX" as const].map((format) => (
        <button key={format} type="button" className="link" disabled={disabled} onClick={() => save(format)}>
          {format}
        </button>
      ))}
    </span>
  );
}
