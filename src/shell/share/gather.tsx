import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { ThemeContext } from "../../charts/colours";
import { listInWords } from "../../engine/words";
import type { ReportExhibit, ReportSection } from "../../exports/report";
import { ErrorBoundary } from "../view/ErrorBoundary";
import type { ViewEntry } from "../view/entry";
import { CollectorContext, type Absence, type Collector, type Exhibit, type MethodNote } from "../view/exhibits";
import { drawingOf, svgOf } from "../view/export/figure-image";
import { forPaper } from "../view/export/paper-words";
import { withPrinted } from "../view/export/print-figure";

const LOOK_INTERVAL_MS = 50;
/** A view may start one job when another ends, so it must stay quiet for a while. */
const QUIET_LOOKS = 4;

async function untilQuiet(stage: HTMLElement, signal: AbortSignal): Promise<void> {
  for (let quiet = 0; quiet < QUIET_LOOKS; quiet = stage.querySelector('[aria-busy="true"]') ? 0 : quiet + 1) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_INTERVAL_MS));
    signal.throwIfAborted();
  }
}

/** Across A4, this gives the charts' type over seven points. */
const PRINT = { width: 760, theme: "light", labels: "names" } as const;

function printed(exhibit: Exhibit): ReportExhibit {
  const { title, caption, notes, warnings, table, drawing } = forPaper(exhibit);
  const copy = (stage: HTMLElement): string => svgOf(drawingOf(stage, { screen: "light", print: "light" }), title);
  return { title, caption, notes, warnings, table: table(), svg: drawing && withPrinted(exhibit, PRINT, copy) };
}

/** Each reason once, with the figures that it keeps out. */
function absencesInWords(absences: Absence[]): string[] {
  return [...new Set(absences.map(({ reason }) => reason))].map((reason) => {
    const titles = absences.filter((absence) => absence.reason === reason).map(({ title }) => title);
    return `${listInWords(titles, titles.length)}: ${reason}`;
  });
}

/** Draws a view off the screen, in the light theme, and takes what it shows. So a new view needs no export code. */
export async function gatherView(view: ViewEntry, signal: AbortSignal): Promise<ReportSection> {
  const { default: View } = await view.load();
  const readers = new Map<HTMLElement, () => Exhibit | Absence>();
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
    const exhibits = found.flatMap((entry) => ("reason" in entry ? [] : printed(entry)));
    const finding = stage.querySelector(".finding, [data-crashed]")?.textContent ?? "";
    return {
      title: view.title,
      question: view.question,
      finding,
      exhibits,
      absences: absencesInWords(found.filter((entry) => "reason" in entry)),
      method,
    };
  } finally {
    root.unmount();
    stage.remove();
  }
}
