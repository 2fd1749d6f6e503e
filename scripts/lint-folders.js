// An ESLint rule for what patterns cannot say: no circles between folders, and a family is entered by its index.
import { readdirSync, readFileSync } from "node:fs";
import { posix, relative, sep } from "node:path";

const ANALYSES = "src/engine/analyses";
const SPECIFIER = /(?:from |import\(|^import )"(\.[^"]*)"/gm;

const isSource = (path) => /\.tsx?$/.test(path) && !path.endsWith(".test.ts");
const targetOf = (file, specifier) => posix.join(posix.dirname(file), specifier);

const entries = ["src", "workers"].flatMap((root) =>
  readdirSync(root, { recursive: true }).map((path) => posix.join(root, ...path.split(sep))),
);
/** `workers` is a layer like those in `src`. */
const asLayer = (path) => path.replace(/^workers\//, "src/workers/");
const folders = new Set(entries.map((path) => posix.dirname(asLayer(path))));

/** The two sibling folders that an import leads from and to, if it crosses between any. */
function crossing(file, target) {
  const [from, to] = [file, target].map((path) => asLayer(path).split("/"));
  const depth = from.findIndex((part, at) => part !== to[at]) + 1;
  const ends = [from, to].map((parts) => parts.slice(0, depth).join("/"));
  return ends.every((end) => folders.has(end)) && depth <= to.length ? ends : undefined;
}

const importsByFolder = new Map();
for (const file of entries.filter(isSource)) {
  for (const [, specifier] of readFileSync(file, "utf8").matchAll(SPECIFIER)) {
    const [from, to] = crossing(file, targetOf(file, specifier)) ?? [];
    if (from) importsByFolder.set(from, (importsByFolder.get(from) ?? new Set()).add(to));
  }
}

function pathBetween(start, goal, seen = new Set()) {
  if (start === goal) return [goal];
  if (seen.has(start)) return undefined;
  seen.add(start);
  for (const next of importsByFolder.get(start) ?? []) {
    const rest = pathBetween(next, goal, seen);
    if (rest) return [start, ...rest];
  }
  return undefined;
}

function faultOf(file, target) {
  const family = posix.join(ANALYSES, posix.relative(ANALYSES, target).split("/")[0]);
  const isInside = target.startsWith(`${ANALYSES}/`) && folders.has(family) && target !== family;
  if (isInside && !file.startsWith(`${family}/`)) return `Enter ${family} through its index.`;
  const [from, to] = crossing(file, target) ?? [];
  const back = from && pathBetween(to, from);
  return back && `This closes a circle between folders: ${[from, ...back].join(" → ")}.`;
}

export default {
  meta: { type: "problem", schema: [] },
  create(context) {
    const file = relative(context.cwd, context.filename).split(sep).join("/");
    const check = ({ source }) => {
      const message = source?.value?.startsWith(".") && faultOf(file, targetOf(file, source.value));
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
