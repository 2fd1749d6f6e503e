import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const FILES = ["booktabs.sty", "lmodern.sty", "pdflscape.sty", "lgrenc.dfu", "t2aenc.def"];

export const hasTex = spawnSync("pdflatex", ["--version"]).status === 0 && spawnSync("kpsewhich", FILES).status === 0;
export const NO_TEX = "Skipped: pdflatex, with its recommended, Greek and Cyrillic packages, is not installed.";

/** Vitest sets MODE, which METAFONT takes for the name of a printer. */
const ENVIRONMENT = { ...process.env, MODE: undefined };
const FAULT =
  /^(!.*|Overfull \\[hv]box.*|Missing character.*|.*Float too large.*|.*There were undefined references.*)$/gm;

/**
 * Compiles exported tables in `folder`, on A4 at 12 pt with only the packages that their comments ask for, and
 * refers to each by its label. Gives TeX's errors and overflows, each after its table's name.
 */
export function texFaults(folder: string, tables: [name: string, tex: string][]): string[] {
  mkdirSync(folder, { recursive: true });
  const packagesOf = (tex: string) => [...tex.matchAll(/^% (\\usepackage.*)$/gm)].map(([, line]) => line).join("\n");
  return [...new Set(tables.map(([, tex]) => packagesOf(tex)))].flatMap((packages, run) => {
    const body = tables
      .filter(([, tex]) => packagesOf(tex) === packages)
      .map(([name, tex]) => {
        const label = /\\label\{([^}]+)\}/.exec(tex)?.[1];
        return `\\typeout{TABLE ${name.replace(/[^\w ]/g, "")}}Table~\\ref{${label}}.\n\n${tex}\\clearpage`;
      });
    const source = `\\documentclass[a4paper,12pt]{article}\n${packages}\n\\begin{document}\n${body.join("\n")}\n\\end{document}\n`;
    writeFileSync(join(folder, `tables-${run}.tex`), source);
    // The second pass knows the labels, and the widths of tables that break across pages.
    for (const pass of [["-draftmode"], []])
      spawnSync("pdflatex", [...pass, "-interaction=nonstopmode", "-no-shell-escape", `tables-${run}.tex`], {
        cwd: folder,
        env: ENVIRONMENT,
      });
    const log = readFileSync(join(folder, `tables-${run}.log`), "latin1");
    const faults = log
      .split(/^TABLE /m)
      .flatMap((part) => (part.match(FAULT) ?? []).slice(0, 3).map((fault) => `${part.split("\n")[0]}: ${fault}`));
    return log.includes("Output written") ? faults : [...faults, `No PDF came of ${packages}`];
  });
}
