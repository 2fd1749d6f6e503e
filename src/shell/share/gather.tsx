import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { PALETTES, ThemeContext } from "../../charts/colours";
import type { ReportSection } from "../../exports/report";
import { ErrorBoundary } from "../view/ErrorBoundary";
import type { ViewEntry } from "../view/entry";
import { CollectorContext, type Collector, type Exhibit, type MethodNote } from "../view/exhibits";
import { drawingOf, svgOf } from "../view/figure-image";

const LOOK_INTERVAL_MS = 50;
/** A view may start one job when another ends, so it must stay quiet for a while. */
const QUIET_LOOKS = 4;

async function untilQuiet(stage: HTMLElement, signal: AbortSignal): Promise<void> {
  for (let quiet = 0; quiet < QUIET_LOOKS; quiet = stage.querySelector('[aria-busy="true"]') ? 0 : quiet + 1) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_INTERVAL_MS));
    signal.throwIfAborted();
  }
}

/** Draws a view off the screen, in the light theme, and takes what it shows. So a new view needs no export code. */
export async function gatherView(view: ViewEntry, signal: AbortSignal): Promise<ReportSection> {
  const { default: View } = await view.load();
  const readers = new Map<HTMLElement, () => Exhibit | string>();
  let method: MethodNote | undefined;
  const collector: Collector = {
    addExhibit: (element, read) => {
      readers.set(element, read);
      return () => readers.delete(element);
    },
    setMethod: (note) => void (method = note),
  };
  const stage = Object.assign(document.body.appendChild(document.createElement("div")), {
    className: "stage",
    inert: true,
  });
  const root = createRoot(stage, { identifierPrefix: `${view.id}-` });
  try {
    flushSync(() =>
      root.render(
        <ThemeContext value="light">
          <CollectorContext value={collector}>
            <ErrorBoundary resetKey={view}>
              <View />
            </ErrorBoundary>
          </CollectorContext>
        </ThemeContext>,
      ),
    );
    await untilQuiet(stage, signal);
    const found = [...stage.querySelectorAll("figure")].flatMap((element) => readers.get(element)?.() ?? []);
    const exhibits = found
      .filter((entry) => typeof entry !== "string")
      .flatMap(({ body, table, ...words }) => {
        const drawing = body && drawingOf(body, PALETTES.light);
        const exhibit = { ...words, table: table(), svg: drawing && svgOf(drawing, words.title) };
        return drawing || exhibit.table.rows.length > 0 ? [exhibit] : [];
      });
    const finding = stage.querySelector(".finding, [data-crashed]")?.textContent ?? "";
    return {
      title: view.title,
      question: view.question,
      finding,
      exhibits,
      absences: found.filter((entry) => typeof entry === "string"),
      method,
    };
  } finally {
    root.unmount();
    stage.remove();
  }
}
