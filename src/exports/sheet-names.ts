import { withoutControls } from "./markup";

const LONGEST_NAME = 31;

/** Excel wants short, different names without some punctuation. */
export function sheetNames(wanted: string[]): string[] {
  const taken = new Set<string>();
  return wanted.map((name) => {
    const base =
      withoutControls(name)
        .replace(/[\\/?*:[\]'"<>&]/g, " ")
        .replace(/\s+/g, " ")
        .trim() || "Sheet";
    let unique = base.slice(0, LONGEST_NAME).trim();
    for (let copy = 2; taken.has(unique.toLowerCase()); copy++)
      unique = `${base.slice(0, LONGEST_NAME - 4).trim()} ${copy}`;
    taken.add(unique.toLowerCase());
    return unique;
  });
}
