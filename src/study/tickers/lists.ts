import type { BankTable } from "../../engine/data/bank-table";

/** Tickers as Yahoo writes them, with what is known of each. */
export interface ReadyList {
  name: string;
  banks: BankTable;
}

/** One series a line: ticker, name, country, group and perhaps a parent. The last is the market index. */
function readyList(name: string, grouping: string, lines: string): ReadyList {
  const cells = lines
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.split("|"));
  const rows = cells.map(([ticker, title, country = "", group = "", parent = "", acquired = ""], at) => {
    return [ticker, title, at === cells.length - 1 ? "market" : "bank", country, group, parent, acquired];
  });
  const width = rows.some((row) => row[5]) ? 7 : 5;
  const columns = ["ticker", "name", "role", "country", grouping, "parent", "acquired"].slice(0, width);
  return { name, banks: { columns, rows: rows.map((row) => row.slice(0, width)) } };
}

export const READY_LISTS = {
  "east-west": readyList(
    "The 30 banks of Bethlendi and Szabó",
    "region",
    `EBS.VI|Erste Group|Austria|East
    RBI.VI|Raiffeisen Bank International|Austria|East
    KOMB.PR|Komerční banka|Czechia|East|GLE.PA|2001-07-12
    ALPHA.AT|Alpha Bank|Greece|East
    PKO.WA|PKO Bank Polski|Poland|East
    PEO.WA|Bank Pekao|Poland|East
    BHW.WA|Bank Handlowy|Poland|East
    MIL.WA|Bank Millennium|Poland|East
    ALR.WA|Alior Bank|Poland|East
    BOS.WA|Bank Ochrony Środowiska|Poland|East
    ING.WA|ING Bank Śląski|Poland|East|INGA.AS|1996-07-24
    MBK.WA|mBank|Poland|East|CBK.DE|2000-10-17
    OTP.BD|OTP Bank|Hungary|East
    TLV.RO|Banca Transilvania|Romania|East
    BRD.RO|BRD – Groupe Société Générale|Romania|East|GLE.PA
    KBC.BR|KBC Group|Belgium|West
    BNP.PA|BNP Paribas|France|West
    GLE.PA|Société Générale|France|West
    ACA.PA|Crédit Agricole|France|West
    INGA.AS|ING Group|Netherlands|West
    DBK.DE|Deutsche Bank|Germany|West
    CBK.DE|Commerzbank|Germany|West
    DNB.OL|DNB|Norway|West
    ISP.MI|Intesa Sanpaolo|Italy|West
    UCG.MI|UniCredit|Italy|West
    SAB.MC|Banco Sabadell|Spain|West
    SAN.MC|Banco Santander|Spain|West
    BBVA.MC|BBVA|Spain|West
    CABK.MC|CaixaBank|Spain|West
    SWED-A.ST|Swedbank|Sweden|West
    ^STOXX|STOXX Europe 600`,
  ),
  // The Financial Stability Board's list of 2024, without Groupe BPCE, which has no listed shares.
  gsib: readyList(
    "Global systemically important banks",
    "region",
    `JPM|JPMorgan Chase|US|North America
    BAC|Bank of America|US|North America
    C|Citigroup|US|North America
    GS|Goldman Sachs|US|North America
    MS|Morgan Stanley|US|North America
    WFC|Wells Fargo|US|North America
    BNY|Bank of New York Mellon|US|North America
    STT|State Street|US|North America
    RY.TO|Royal Bank of Canada|Canada|North America
    TD.TO|Toronto-Dominion Bank|Canada|North America
    BNP.PA|BNP Paribas|France|Euro area
    ACA.PA|Crédit Agricole|France|Euro area
    GLE.PA|Société Générale|France|Euro area
    DBK.DE|Deutsche Bank|Germany|Euro area
    INGA.AS|ING Group|Netherlands|Euro area
    SAN.MC|Banco Santander|Spain|Euro area
    HSBA.L|HSBC|UK|UK and Switzerland
    BARC.L|Barclays|UK|UK and Switzerland
    STAN.L|Standard Chartered|UK|UK and Switzerland
    UBSG.SW|UBS|Switzerland|UK and Switzerland
    1398.HK|Industrial and Commercial Bank of China|China|China
    0939.HK|China Construction Bank|China|China
    1288.HK|Agricultural Bank of China|China|China
    3988.HK|Bank of China|China|China
    3328.HK|Bank of Communications|China|China
    8306.T|Mitsubishi UFJ|Japan|Japan
    8316.T|Sumitomo Mitsui|Japan|Japan
    8411.T|Mizuho|Japan|Japan
    ACWI|MSCI ACWI (iShares fund)`,
  ),
  "euro-area": readyList(
    "Large euro-area banks",
    "region",
    `BNP.PA|BNP Paribas|France|France and Benelux
    ACA.PA|Crédit Agricole|France|France and Benelux
    GLE.PA|Société Générale|France|France and Benelux
    INGA.AS|ING Group|Netherlands|France and Benelux
    ABN.AS|ABN AMRO|Netherlands|France and Benelux
    KBC.BR|KBC Group|Belgium|France and Benelux
    DBK.DE|Deutsche Bank|Germany|Germany and Austria
    CBK.DE|Commerzbank|Germany|Germany and Austria
    EBS.VI|Erste Group|Austria|Germany and Austria
    RBI.VI|Raiffeisen Bank International|Austria|Germany and Austria
    ISP.MI|Intesa Sanpaolo|Italy|Italy
    UCG.MI|UniCredit|Italy|Italy
    BAMI.MI|Banco BPM|Italy|Italy
    BPE.MI|BPER Banca|Italy|Italy
    SAN.MC|Banco Santander|Spain|Iberia
    BBVA.MC|BBVA|Spain|Iberia
    CABK.MC|CaixaBank|Spain|Iberia
    SAB.MC|Banco Sabadell|Spain|Iberia
    BKT.MC|Bankinter|Spain|Iberia
    BCP.LS|Banco Comercial Português|Portugal|Iberia
    NDA-FI.HE|Nordea|Finland|Finland and Ireland
    BIRG.IR|Bank of Ireland|Ireland|Finland and Ireland
    ^STOXX50E|EURO STOXX 50`,
  ),
  us: readyList(
    "Large US banks",
    "group",
    `JPM|JPMorgan Chase|US|Universal banks
    BAC|Bank of America|US|Universal banks
    C|Citigroup|US|Universal banks
    WFC|Wells Fargo|US|Universal banks
    GS|Goldman Sachs|US|Brokers
    MS|Morgan Stanley|US|Brokers
    SCHW|Charles Schwab|US|Brokers
    BNY|Bank of New York Mellon|US|Custodians
    STT|State Street|US|Custodians
    NTRS|Northern Trust|US|Custodians
    COF|Capital One|US|Card lenders
    AXP|American Express|US|Card lenders
    USB|U.S. Bancorp|US|Regional banks
    PNC|PNC|US|Regional banks
    TFC|Truist|US|Regional banks
    FITB|Fifth Third|US|Regional banks
    MTB|M&T Bank|US|Regional banks
    HBAN|Huntington|US|Regional banks
    KEY|KeyCorp|US|Regional banks
    RF|Regions|US|Regional banks
    ^GSPC|S&P 500`,
  ),
};

export function tickersOf({ banks }: ReadyList): string[] {
  return banks.rows.map(([ticker]) => ticker);
}
