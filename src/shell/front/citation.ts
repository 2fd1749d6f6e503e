import type { StudyOutline } from "../../study/study";

export function authorsIn(text = ""): string[] {
  return text.split(/;|\n/).flatMap((name) => name.trim() || []);
}

const TEX: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "{": "\\textbraceleft{}",
  "}": "\\textbraceright{}",
};
const forBibtex = (text: string): string => text.replace(/[\\~^{}&%$#_]/g, (sign) => TEX[sign] ?? `\\${sign}`);

/** It names the data's last day, since a study that is refreshed changes under its address. */
export function citationOf(
  { source, choices }: StudyOutline,
  lastDay: string,
  address: string | undefined,
): { text: string; bibtex: string } {
  const [title, authors] = [choices.title.trim() || source.label, authorsIn(choices.front?.authors)];
  const year = choices.front?.year?.trim();
  const note = `Interactive study made with Spillscope, data to ${lastDay}`;
  const dated = (lead: string): string => `${lead} (${year || "n.d."})`;
  const parts = authors.length > 0 ? [dated(authors.join("; ")), title, note] : [dated(title), note];
  const fields = {
    author: forBibtex(authors.join(" and ")),
    title: `{${forBibtex(title)}}`,
    year: year && forBibtex(year),
    note,
    url: address,
  };
  const surname = (authors[0] ?? "").split(",")[0].split(" ").at(-1) ?? "";
  const key = `${surname}${year ?? ""}`
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^a-z0-9]/g, "");
  const lines = Object.entries(fields).flatMap(([name, value]) => (value ? `  ${name} = {${value}},\n` : []));
  return {
    text: [...parts.map((part) => part.replace(/[^.?!]$/, "$&.")), address].filter(Boolean).join(" "),
    bibtex: `@misc{${key || "study"},\n${lines.join("")}}`,
  };
}
