import type { BankTable } from "../data/bank-table";

export interface InventedBank {
  ticker: string;
  name: string;
  country: string;
  region: "West" | "East";
  /** Market value at the start, in millions. */
  cap: number;
  parent?: string;
  acquired?: string;
}

/** Their returns lead all the others' by a day, and they are the most exposed to the market. */
export const LEADERS = ["AVR", "BLM", "CRV"];
export const LATE_LISTING = { ticker: "ZEV", date: "2014-09-01" };
export const FAILURE = { ticker: "ORV", date: "2023-03-17" };
export const CRISES = [
  { from: "2016-01-11", to: "2016-07-29", severity: 2.2 },
  { from: "2020-02-24", to: "2020-09-30", severity: 3 },
];

type Row = [ticker: string, name: string, country: string, cap: number, parent?: string, acquired?: string];

const WEST: Row[] = [
  ["AVR", "Avrenne Group", "Westmark", 92_000],
  ["BLM", "Belmoray Bank", "Corland", 84_000],
  ["CRV", "Corvath Group", "Meridia", 78_000],
  ["DNW", "Dunwarrow Bank", "Westmark", 41_000],
  ["ESM", "Esmerance", "Westmark", 36_000],
  ["FLK", "Falkreth Bank", "Westmark", 22_000],
  ["GRN", "Garnovel", "Westmark", 15_000],
  ["HLV", "Halvenor Bank", "Corland", 44_000],
  ["ISL", "Isolmere", "Corland", 30_000],
  ["JRV", "Jorvane Bank", "Corland", 19_000],
  ["KST", "Kestravel", "Corland", 12_000],
  ["LMB", "Lumbrecia", "Meridia", 33_000],
  ["MRV", "Marvossa Bank", "Meridia", 25_000],
  ["NRL", "Norlequin", "Meridia", 14_000],
  ["ORV", "Orvantine Bank", "Meridia", 11_000],
];

const EAST: Row[] = [
  ["PLS", "Polesna Bank", "Vistria", 13_000],
  ["QRN", "Quorniv", "Vistria", 9_000, "AVR"],
  ["RDM", "Radomek Bank", "Vistria", 7_500, "BLM"],
  ["SVT", "Svetrava", "Vistria", 5_200, "CRV"],
  ["TRN", "Tarnovik Bank", "Vistria", 3_100, "DNW", "2017-03-01"],
  ["ULM", "Ulmasz", "Danuvia", 11_000],
  ["VSL", "Veselor Bank", "Danuvia", 6_400, "AVR"],
  ["WRZ", "Wierzova", "Danuvia", 4_800, "HLV"],
  ["XNT", "Xantrov Bank", "Danuvia", 2_900, "CRV"],
  ["YLV", "Yelvany", "Danuvia", 2_200],
  ["ZEV", "Zevrina Bank", "Karpia", 3_600],
  ["BRZ", "Brezovar", "Karpia", 8_200, "BLM"],
  ["DRV", "Dravinka Bank", "Karpia", 4_100, "LMB"],
  ["KRP", "Karpeth", "Karpia", 2_600, "AVR"],
  ["MLN", "Molnavia Bank", "Karpia", 1_700],
];

function inRegion(region: InventedBank["region"], rows: Row[]): InventedBank[] {
  return rows.map(([ticker, name, country, cap, parent, acquired]) => ({
    ticker,
    name,
    country,
    region,
    cap,
    parent,
    acquired,
  }));
}

export const INVENTED_BANKS = [...inRegion("West", WEST), ...inRegion("East", EAST)];

export function leverageOf({ region }: InventedBank): number {
  return region === "West" ? 15 : 8;
}

export function inventedBankTable(): BankTable {
  const columns = [
    "ticker",
    "name",
    "role",
    "region",
    "country",
    "parent",
    "acquired",
    "total assets",
    "non-interest income",
  ];
  const banks = INVENTED_BANKS.map((bank, index) => [
    ...[bank.ticker, bank.name, "bank", bank.region, bank.country, bank.parent ?? "", bank.acquired ?? ""],
    String(bank.cap * (1 + leverageOf(bank))),
    ((bank.region === "West" ? 0.3 : 0.15) + ((index * 7) % 11) / 40).toFixed(3),
  ]);
  const others = [
    ["MARKET", "Simulated market", "market"],
    ["OIL", "Simulated oil price", "control"],
  ];
  return { columns, rows: [...banks, ...others.map((row) => columns.map((_, at) => row[at] ?? ""))] };
}
