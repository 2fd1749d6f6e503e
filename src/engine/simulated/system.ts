import type { Dataset } from "../data/dataset";
import { dayFromIso, isoFromDay, weekday } from "../data/dates";
import type { Panel } from "../data/panel";
import { createRandom, randomNormal, randomStudent, type Random } from "../numerics/random";
import { indices, mean } from "../numerics/statistics";
import { CRISES, FAILURE, INVENTED_BANKS, inventedBankTable, LATE_LISTING, LEADERS, leverageOf } from "./banks";

// Links to the simulated system carry no data, so a change to these numbers changes what released links show.
const SEED = 11;
const HOLIDAYS: Record<string, string[]> = {
  Westmark: ["05-01", "12-26"],
  Corland: ["05-01", "07-14"],
  Meridia: ["08-15", "12-26"],
  Vistria: ["01-06", "11-11"],
  Danuvia: ["03-15", "05-01"],
  Karpia: ["01-06", "12-01"],
};

/** Heavy-tailed GARCH(1,1) shocks with a long-run variance of one. */
function shockSource(random: Random): () => number {
  let variance = 1;
  return () => {
    const shock = Math.sqrt(variance * 0.75) * randomStudent(random, 8);
    variance = 0.06 + 0.05 * shock * shock + 0.89 * variance;
    return shock;
  };
}

function weekdaysBetween(from: string, to: string): Int32Array {
  const first = dayFromIso(from);
  return Int32Array.from(indices(dayFromIso(to) - first + 1), (offset) => first + offset).filter(
    (day) => weekday(day) < 5,
  );
}

/** Daily log returns of the banks, then of the market and of oil. */
function simulateReturns(dates: string[], random: Random): Float64Array[] {
  const returns = indices(INVENTED_BANKS.length + 2).map(() => new Float64Array(dates.length));
  const [market, oil] = returns.slice(-2);
  const own = INVENTED_BANKS.map(() => shockSource(random));
  const [common, west, east] = indices(3).map(() => shockSource(random));
  const position = (ticker?: string): number => INVENTED_BANKS.findIndex((bank) => bank.ticker === ticker);
  const leaders = LEADERS.map(position);
  const parents = INVENTED_BANKS.map((bank) => position(bank.parent));
  for (let day = 1; day < dates.length; day++) {
    const stress = CRISES.find(({ from, to }) => dates[day] >= from && dates[day] <= to)?.severity ?? 1;
    const factor = 0.0075 * stress * common() - 0.0009 * (stress - 1);
    const regional = { West: 0.004 * west(), East: 0.006 * east() };
    const ledBy = mean(leaders.map((leader) => returns[leader][day - 1]));
    market[day] = 0.0003 + 0.85 * factor + 0.003 * randomNormal(random);
    oil[day] = 0.4 * factor + 0.017 * randomNormal(random);
    INVENTED_BANKS.forEach((bank, index) => {
      const shock = own[index]() * Math.sqrt(stress);
      if (leaders.includes(index)) {
        returns[index][day] = 0.0003 + 1.75 * factor + regional.West + 0.0055 * shock;
        return;
      }
      const exposure = (bank.region === "West" ? 1.15 : 0.75) - 0.07 * (index % 5);
      const signal = (ledBy + returns[leaders[index % leaders.length]][day - 1]) / 2;
      const lead = (signal < 0 ? 0.26 : 0.16) * signal;
      const owned = parents[index] >= 0 && dates[day] >= (bank.acquired ?? "");
      const inherited = owned ? 0.15 * returns[parents[index]][day] : 0;
      returns[index][day] = 0.0008 + exposure * factor + regional[bank.region] + lead + inherited + 0.0095 * shock;
    });
  }
  return returns;
}

/** Rounded as quotes are, which also hides the last-digit differences between browsers' logarithms. */
function levelsFrom(returns: Float64Array, start: number, scale: number): Float64Array {
  const levels = new Float64Array(returns.length);
  for (let day = 0, level = 0; day < returns.length; day++) {
    levels[day] = Math.round(scale * start * Math.exp((level += returns[day]))) / scale;
  }
  return levels;
}

/** Thirty invented banks in two regions over ten years, with planted leaders, parents, holidays and two crises. */
export function simulatedSystem(): Dataset {
  const days = weekdaysBetween("2014-01-02", "2023-12-29");
  const dates = Array.from(days, isoFromDay);
  const returns = simulateReturns(dates, createRandom(SEED));
  const tickers = INVENTED_BANKS.map((bank) => bank.ticker);
  const datesInYear = dates.map((date) => date.slice(5));
  const holidays = Object.fromEntries(
    Object.entries(HOLIDAYS).map(([country, closed]) => [
      country,
      indices(dates.length).filter((day) => closed.includes(datesInYear[day])),
    ]),
  );
  const whenListed = (levels: Float64Array, index: number): Float64Array => {
    const bank = INVENTED_BANKS.at(index);
    if (!bank) return levels;
    const first = bank.ticker === LATE_LISTING.ticker ? LATE_LISTING.date : "";
    const last = bank.ticker === FAILURE.ticker ? FAILURE.date : "9999";
    for (const day of holidays[bank.country]) levels[day] = NaN;
    return levels
      .fill(
        NaN,
        0,
        dates.findIndex((date) => date >= first),
      )
      .fill(NaN, dates.findLastIndex((date) => date <= last) + 1);
  };
  const prices = returns.map((steps, index) => whenListed(levelsFrom(steps, 20 + ((index * 37) % 60), 1e4), index));
  const caps = INVENTED_BANKS.map((bank, index) => whenListed(levelsFrom(returns[index], bank.cap, 10), index));
  const quarters = indices(dates.length).filter((day) => day % 63 === 0);
  const liabilities: Panel = {
    dates: Int32Array.from(quarters, (day) => days[day]),
    names: tickers,
    columns: INVENTED_BANKS.map((bank) =>
      Float64Array.from(quarters, (day) => Math.round(bank.cap * leverageOf(bank) * (1 + day / 9000))),
    ),
  };
  return {
    panel: { dates: days, names: [...tickers, "MARKET", "OIL"], columns: prices },
    values: "prices",
    caps: { dates: days, names: tickers, columns: caps },
    liabilities,
    banks: inventedBankTable(),
  };
}
