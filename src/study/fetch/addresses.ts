import { InputError } from "../../engine/errors";

export interface Address {
  url: string;
  /** The ticker, if it came from a template. */
  ticker?: string;
}

const MOST_ADDRESSES = 2000;

/** GitHub writes `#file-a-csv` for `a.csv`. Without the name, a gist's raw address gives its first file. */
function gistAddress(_: string, gist: string, rest: string): string {
  const file = /#file-([\w-]+)-(\w+)$/.exec(rest.replace(/-L\d.*$/, ""));
  const path = /^\/raw\b[^?#]*/.exec(rest)?.[0] ?? `/raw${file ? `/${file[1]}.${file[2]}` : ""}`;
  return `https://gist.githubusercontent.com/${gist}${path}`;
}

/** A host's page for a file, and the address at which it lets browsers read that file. */
const PAGES: [RegExp, (whole: string, ...parts: string[]) => string][] = [
  [
    /^https:\/\/(?:www\.)?github\.com\/([^/]+\/[^/]+)\/(?:blob|raw)\/([^?#]+).*/,
    (_, repository, path) => `https://raw.githubusercontent.com/${repository}/${path}`,
  ],
  [/^https:\/\/gist\.github\.com\/([^/]+\/[0-9a-f]+)(.*)/, gistAddress],
  [
    /^https:\/\/(?:www\.)?zenodo\.org\/records?\/(\d+)(?:\/(?:files|preview)\/|\?preview_file=)([^?#&]+).*/,
    (_, record, name) => `https://zenodo.org/api/records/${record}/files/${name}/content`,
  ],
  [
    /^https:\/\/(?:www\.|dl\.)?dropbox\.com(\/(?:s|scl\/fi)\/[^?#]+)\??([^#]*).*/,
    (_, path, query) => {
      const kept = query.split("&").filter((part) => part.startsWith("rlkey="));
      return [`https://dl.dropboxusercontent.com${path}`, ...kept].join("?");
    },
  ],
];

/** Where GitHub keeps the content of a file whose raw address gives only a Git LFS pointer. */
export function largeFileAddress(url: string): string | undefined {
  const path = /^https:\/\/raw\.githubusercontent\.com\/(.+)/.exec(url)?.[1];
  return path && `https://media.githubusercontent.com/media/${path}`;
}

/** Turns the page of a file on GitHub, Zenodo or Dropbox, or a gist's or a Google Sheet's, into the address of its data. */
export function dataAddress(url: string): string {
  const page = PAGES.find(([pattern]) => pattern.test(url));
  if (page) return url.replace(...page);
  const sheet =
    /^https:\/\/docs\.google\.com\/spreadsheets\/(?:u\/\d+\/)?d\/(e\/)?([\w-]+)(?:\/(?:edit|view|pubhtml|pub|htmlview)?)?(?:[?#]|$)/.exec(
      url,
    );
  if (!sheet || /[?&]output=/.test(url)) return url;
  const tab = /[?#&]gid=(\d+)/.exec(url)?.[1];
  const path = sheet[1] ? `e/${sheet[2]}/pub?output=csv` : `${sheet[2]}/export?format=csv`;
  return `https://docs.google.com/spreadsheets/d/${path}${tab ? `&gid=${tab}` : ""}`;
}

export function tickersIn(text: string): string[] {
  return [...new Set(text.split(/[\s,;]+/).filter(Boolean))];
}

/** One address a line; a line with `{ticker}` stands for one address a ticker. */
export function expandAddresses(lines: string, tickerList: string): Address[] {
  const tickers = tickersIn(tickerList);
  const typed = [...new Set(lines.split("\n").map((line) => line.trim()))].filter(Boolean);
  if (typed.length === 0) throw new InputError("Give one or more addresses, one a line.");
  const addresses = typed.flatMap((line, at): Address[] => {
    if (!/^https?:\/\/[^\s/]/i.test(line) || !URL.canParse(line.replaceAll("{ticker}", "x")))
      throw new InputError(`Line ${at + 1} is not a web address. Start it with https://.`);
    if (!line.includes("{ticker}")) return [{ url: dataAddress(line) }];
    if (tickers.length === 0)
      throw new InputError(`Line ${at + 1} has {ticker}, but no tickers are listed. List them below it.`);
    return tickers.map((ticker) => ({
      ticker,
      url: dataAddress(line.replaceAll("{ticker}", encodeURIComponent(ticker))),
    }));
  });
  if (addresses.length > MOST_ADDRESSES)
    throw new InputError(`That is ${addresses.length} addresses, and the limit is ${MOST_ADDRESSES}. List fewer.`);
  return addresses;
}

/** Parameters that only say what is wanted. Any other might be a key, whatever it is called. */
const HARMLESS_PARAMETERS = new Set(
  `s i d1 d2 f e symbol symbols ticker tickers id series series_id function interval events period period1 period2 range from to start end
   start_date end_date startdate enddate startperiod endperiod cosd coed format fmt datatype output outputsize gid sheet single tqx raw dl
   download order includeadjustedclose detail lastnobservations firstnobservations updatedafter includehistory`.split(
    /\s+/,
  ),
);
/** Hosts whose long path segments are commits and document names. */
const PUBLIC_PATHS = ["raw", "gist", "media"]
  .map((name) => `${name}.githubusercontent.com`)
  .concat("docs.google.com", "zenodo.org");

const looksRandom = (text: string): boolean =>
  text.split(/[^A-Za-z0-9]/).some((part) => part.length >= 16 && /\d|[a-z][A-Z].*[a-z][A-Z]/.test(part)) ||
  /[0-9a-f]{8}(-[0-9a-f]{4}){3}/i.test(text);

/** Errs towards yes: such an address is merely left out of links and files, and the file is asked for instead. */
export function mayHoldKey(address: string): boolean {
  const { username, password, hostname, pathname, searchParams, hash } = new URL(address);
  const inQuery = [...searchParams].some(
    ([name, value]) => !HARMLESS_PARAMETERS.has(name.toLowerCase()) || looksRandom(value),
  );
  const inPath =
    !PUBLIC_PATHS.includes(hostname) && (looksRandom(pathname) || /key|token|secret|auth|;/i.test(pathname));
  return Boolean(username || password || hash) || inQuery || inPath;
}

/** A name for the fetched file, with nothing of a key in it. */
export function fileNameOf({ url, ticker }: Address): string {
  if (ticker) return ticker;
  const { hostname, pathname, searchParams } = new URL(url);
  const asked = ["s", "symbol", "ticker", "id", "series_id"].map((name) => searchParams.get(name)).find(Boolean);
  // Zenodo's and a gist's addresses end in a word of their own; the ECB's key is known by its data set.
  const path = pathname.replace(/(\/files\/[^/]+)\/content$|\/raw$/, "$1").replace(/^(\/service\/data\/\w+)\//, "$1.");
  const last = path.split(";")[0].split("/").findLast(Boolean) ?? "";
  const name = asked ?? new URLSearchParams(`name=${last.replaceAll("+", "%2B").replaceAll("&", "%26")}`).get("name");
  return !name || looksRandom(name) || (!asked && mayHoldKey(url) && !/\.\w{2,4}$/.test(name)) ? hostname : name;
}
