import { numericColumns, rowTexts, type Table } from "../charts/table";

const GREEK = {
  α: "alpha",
  β: "beta",
  γ: "gamma",
  Δ: "Delta",
  λ: "lambda",
  μ: "mu",
  ρ: "rho",
  σ: "sigma",
  Σ: "Sigma",
  τ: "tau",
  χ: "chi",
};
const SIGNS = {
  "×": "times",
  "·": "cdot",
  "≤": "leq",
  "≥": "geq",
  "≈": "approx",
  "±": "pm",
  "→": "rightarrow",
  "←": "leftarrow",
  "↔": "leftrightarrow",
  "↑": "uparrow",
  "↓": "downarrow",
};

const REPLACEMENTS = new Map<string, string>([
  ...[..."&%$#_{}"].map((character): [string, string] => [character, `\\${character}`]),
  ...Object.entries({
    "\\": "textbackslash",
    "~": "textasciitilde",
    "^": "textasciicircum",
    "<": "textless",
    ">": "textgreater",
    "|": "textbar",
  }).map(([character, name]): [string, string] => [character, `\\${name}{}`]),
  ...Object.entries({ ...GREEK, ...SIGNS }).map(([character, name]): [string, string] => [character, `$\\${name}$`]),
  ...Object.entries({
    "−": "$-$",
    "–": "--",
    "—": "---",
    "²": "$^2$",
    "′": "$'$",
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
    "\n": " ",
  }),
]);

export function latexText(text: string): string {
  return [...text].map((character) => REPLACEMENTS.get(character) ?? character).join("");
}

/** A booktabs table, with the figures rounded as on the page. */
export function latexOf(table: Table, title: string, caption: string): string {
  const { columns, rows } = table;
  const line = (cells: string[]): string => `    ${cells.map(latexText).join(" & ")} \\\\`;
  return [
    "% Needs \\usepackage{booktabs} and \\usepackage[T1]{fontenc}.",
    "\\begin{table}",
    "  \\centering",
    `  \\caption{${latexText([title, caption].filter(Boolean).join(". "))}}`,
    `  \\begin{tabular}{${numericColumns(table)
      .map((numeric) => (numeric ? "r" : "l"))
      .join("")}}`,
    "    \\toprule",
    line(columns.map(({ label }) => label)),
    "    \\midrule",
    ...rows.map((_, row) => line(rowTexts(table, row))),
    "    \\bottomrule",
    "  \\end{tabular}",
    "\\end{table}",
    "",
  ].join("\n");
}
