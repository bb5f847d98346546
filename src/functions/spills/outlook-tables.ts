import { adviseOutlook, orderNow, type Outlook } from "../../core/warehouse/outlook";
import { projectStock } from "../../core/warehouse/projection";
import type { OptionTerms } from "../../core/warehouse/terms";
import type { Work } from "../../core/work";
import { singleValues, type Values } from "../arguments";
import { broadcast } from "../broadcast";
import type { Table } from "../cells";
import { readDelays, readForecast, readLines } from "../lists";
import { adviceTable } from "./warehouse-tables";

type Raw<Name extends string> = Readonly<Record<Name, unknown>>;
type Lists = Raw<"supply" | "firm" | "forecast" | "delays">;
type TermName = "le" | "h" | "p" | "Ke" | "review" | "lineFee" | "vmr";

function listsOf({
  supply,
  firm,
  forecast,
  delays,
}: Lists): Omit<Outlook, "netStock" | "period"> & Pick<OptionTerms, "delays"> {
  return {
    supply: readLines(supply, "supply"),
    firm: readLines(firm, "firm"),
    forecast: readForecast(forecast),
    delays: readDelays(delays),
  };
}

function termsOf({ le, h, p, Ke, review, lineFee, vmr }: Values<Raw<TermName>>): OptionTerms {
  return {
    expeditedLeadTime: le,
    holdingCost: h,
    backorderCost: p,
    expediteFee: Ke,
    review,
    lineFee,
    varianceRatio: vmr,
  };
}

export function outlookTable(lists: Lists, raw: Raw<"netStock" | "period" | TermName>): Work<Table> {
  const [{ delays, ...coming }, given] = [listsOf(lists), singleValues(raw)];
  return adviceTable(
    adviseOutlook(
      { ...coming, netStock: given.netStock, period: given.period },
      { ...termsOf(given), delays },
    ),
  );
}

/** The lists hold for every result, and the other arguments are broadcast. */
export function orderNowTable(
  lists: Lists,
  raw: Raw<"netStock" | "period" | "l" | "Q" | TermName>,
): Work<Table> {
  const { delays, ...coming } = listsOf(lists);
  return broadcast(raw, function* (given) {
    const terms = { ...termsOf(given), delays, leadTime: given.l, orderQuantity: given.Q };
    return (yield* orderNow({ ...coming, netStock: given.netStock, period: given.period }, terms)).units;
  });
}

export const PROJECTION_COLUMNS = [
  "demand",
  "receipts",
  "expected net stock",
  "5% point",
  "95% point",
  "chance of being short",
];

export function* projectionTable(
  lists: Lists,
  raw: Raw<"netStock" | "period" | "periods" | "vmr">,
): Work<Table> {
  const [{ delays, ...coming }, { netStock, period, periods, vmr }] = [listsOf(lists), singleValues(raw)];
  const rows = yield* projectStock({ ...coming, netStock, period }, periods, { varianceRatio: vmr, delays });
  return [
    [...PROJECTION_COLUMNS],
    ...rows.map((row) => [row.demand, row.receipts, row.netStock, row.low, row.high, row.chanceShort]),
  ];
}
