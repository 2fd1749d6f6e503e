const MATH = {
  ...{ α: "alpha", β: "beta", γ: "gamma", δ: "delta", ε: "varepsilon", η: "eta", θ: "theta", κ: "kappa" },
  ...{ λ: "lambda", μ: "mu", ν: "nu", ξ: "xi", π: "pi", ρ: "rho", σ: "sigma", τ: "tau", φ: "varphi", χ: "chi" },
  ...{ ψ: "psi", ω: "omega", Γ: "Gamma", Δ: "Delta", Θ: "Theta", Λ: "Lambda", Σ: "Sigma", Φ: "Phi", Ω: "Omega" },
  ...{ "×": "times", "·": "cdot", "≤": "leq", "≥": "geq", "≈": "approx", "≠": "neq", "±": "pm", "∞": "infty" },
  ...{ "→": "rightarrow", "←": "leftarrow", "↔": "leftrightarrow", "↑": "uparrow", "↓": "downarrow", "√": "surd" },
  ...{ "▲": "bigtriangleup", "▼": "bigtriangledown", "●": "bullet", "○": "circ", "✓": "surd" },
};

const COMMANDS = {
  ...{ "\\": "textbackslash", "~": "textasciitilde", "^": "textasciicircum", "|": "textbar", '"': "textquotedbl" },
  ...{ "<": "textless", ">": "textgreater", "`": "textasciigrave" },
};

const REPLACEMENTS = new Map<string, string>([
  ...[..."&%$#_{}"].map((character): [string, string] => [character, `\\${character}`]),
  ...Object.entries(COMMANDS).map(([character, name]): [string, string] => [character, `\\${name}{}`]),
  ...Object.entries(MATH).map(([character, name]): [string, string] => [character, `$\\${name}$`]),
  ...Object.entries({ "−": "$-$", "–": "--", "—": "---", "²": "$^2$", "′": "$'$", "\u00a0": "~" }),
  // After a line break these would be read as its options.
  ...Object.entries({ "[": "{[}", "]": "{]}", "*": "{*}" }),
]);

/** What pdfLaTeX sets in the T1 encoding. */
const LATIN = /^(?![ĦħĸĿŀŉŦŧſ])[ -~¡-¬®-ſȘ-ț‘’‚“”„†‡•…‰‹›€№™]$/;
const GREEK = /[ΆΈ-ΊΌΎ-ΡΣ-ώ]+/;
const CYRILLIC = /[Ѐ-џҐґ]+/;
const RUNS = new RegExp(`${GREEK.source}|${CYRILLIC.source}|[^]`, "gu");

/** A longer word may break anywhere, or it could run into the margin. */
const LONGEST_WORD = 22;
export const WORD_PIECE = new RegExp(`\\S{1,${LONGEST_WORD}}`, "gu");

/** Escapes texts for one table, and remembers what they need. */
export class Typesetter {
  /** Font encodings beside T1. */
  readonly encodings = new Set<"LGR" | "T2A">();
  /** Characters that pdfLaTeX has no font for. */
  readonly missing = new Set<string>();

  private run(run: string): string {
    // A lone Greek letter is a symbol.
    const replaced = REPLACEMENTS.get(run);
    if (replaced) return replaced;
    if (LATIN.test(run)) return run;
    const encoding = GREEK.test(run) ? "LGR" : CYRILLIC.test(run) ? "T2A" : undefined;
    if (encoding) {
      this.encodings.add(encoding);
      return `{\\fontencoding{${encoding}}\\selectfont ${run}}`;
    }
    const bare = run.normalize("NFKD").replace(/[\p{M}\p{Cf}\p{Cc}]/gu, "");
    if (bare !== run) return bare.replace(RUNS, (part) => this.run(part));
    this.missing.add(run);
    return "?";
  }

  text(text: string): string {
    const word = (whole: string): string =>
      (whole.match(WORD_PIECE) ?? [])
        // TeX would join two hyphens into a dash, and two commas or quotes into one sign.
        .map((piece) =>
          piece.replace(RUNS, (run, at: number) => this.run(run) + (/^([-,'])\1/.test(piece.slice(at)) ? "{}" : "")),
        )
        .join("\\allowbreak{}");
    return text.normalize("NFC").trim().split(/\s+/).map(word).join(" ");
  }
}

export function canTypeset(text: string): boolean {
  const trial = new Typesetter();
  trial.text(text);
  return trial.missing.size === 0;
}

const WIDTHS: [characters: RegExp, ems: number][] = [
  [/[il.,:;'!|[\]’‘]/, 0.28],
  [/[ fjI-]/, 0.365],
  [/[rst()]/, 0.4],
  [/[\dacegozç/*$–?]/, 0.5],
  [/[bdhknpquvxySJ]/, 0.56],
  [/[ -~]/, 0.79],
  [/\p{Script=Latin}/u, 0.8],
];

/** In ems of Latin Modern, and never less than the truth. */
export function texWidth(text: string): number {
  let width = 0;
  for (const character of text.normalize("NFD").replace(/\p{M}/gu, "")) {
    if (/[mMW%@#ÆŒ]/.test(character)) width += character === "m" || character === "%" ? 0.84 : 1.03;
    else if (/[−×±≤≥]/.test(character)) width += 0.79;
    else if (/[α-ωа-я]/.test(character)) width += /[жмфшщыю]/.test(character) ? 0.85 : 0.66;
    else width += WIDTHS.find(([characters]) => characters.test(character))?.[1] ?? 1.15;
  }
  return width;
}
