import type { Analysis } from "../engine/analyses/analysis";
import { ANALYSES } from "../engine/analyses/registry";
import { readingFields } from "../engine/import/reading-fields";
import { sampleFields } from "../engine/sample/settings";
import { fieldInfo } from "../engine/settings/fields";
import { flagName, type Fields } from "../engine/settings/parse";
import { fetchFields } from "./fetch-fields";
import { publishFields } from "./publish";
import { runFields } from "./run";
import { serveFields } from "./serve";

const INDENT = 24;

function section(title: string, fields: Fields): string {
  const lines = Object.entries(fields).map(([key, schema]) => {
    const { help, expects, control, absent, default: initial } = fieldInfo(schema);
    const flag = `  --${flagName(key)} `.padEnd(INDENT);
    if (control.kind === "switch") return `${flag}${help} [default: off]`;
    return `${flag}${help}\n${" ".repeat(INDENT)}Takes ${expects}. [default: ${String(initial ?? absent ?? "none") || "none"}]`;
  });
  return [title, ...lines].join("\n");
}

function analysisSection({ name, summary, fields }: Analysis): string {
  const own = Object.entries(fields).filter(([key, schema]) => schema !== (sampleFields as Fields)[key]);
  return section(`spillscope run ${name} FILE...\n  ${summary.replace(/[^?]$/, "$&.")}`, Object.fromEntries(own));
}

/** Every flag with its default: of one command or analysis if the words name one, else of all. */
export function helpFor([command, name]: string[]): string {
  const named = ANALYSES.filter((analysis) => analysis.name === name);
  const sections: Record<string, string[]> = {
    serve: [section("spillscope [serve]\n  Serve the page on loopback.", serveFields)],
    read: [
      section(
        "spillscope read FILE...\n  Print the panel as read: wide CSV, dates ascending, blank where missing.",
        readingFields,
      ),
    ],
    fetch: [
      section(
        "spillscope fetch TICKER...\n  Print daily adjusted prices as `read` does, or write them to a study file, or bring one up to date.",
        fetchFields,
      ),
    ],
    publish: [
      section("spillscope publish STUDY --out DIR\n  Write a static site that opens on a study file.", publishFields),
    ],
    run: [
      section(
        "spillscope run ANALYSIS FILE...\n  Print the result as JSON. FILE may be one study file. Every analysis takes:",
        { ...runFields, ...sampleFields },
      ),
      ...(named.length > 0 ? named : ANALYSES).map(analysisSection),
    ],
  };
  return (Object.hasOwn(sections, command) ? sections[command] : Object.values(sections).flat()).join("\n\n");
}
