import { correct } from "../../checks/corrections";
import { textOf } from "../../grid";
import { idOf } from "../../inquiry";
import { quoted } from "../../layout/layout";
import { fits } from "../../layout/value-kinds";
import { candidates } from "../../recognise/match-columns";
import type { Table } from "../../table";
import { holdsCurrencies } from "../../units/money";
import { hasCue, spaced } from "../../words";
import type { RoleDeclaration } from "../declaration";
import { STOCK_CHECKS } from "../stock/checks";
import { SUPPLY_TERMS } from "../suppliers";
import { checkCostAgainstStock } from "./cost-checks";

/** Where no header is the lead time's own and several suggest it, the first need not be right. */
function chooseLeadTime(table: Table): void {
  const { leadTime } = table.columns;
  if (leadTime?.meanings.leadTime?.match !== "partial") return;
  const differs = (index: number): boolean =>
    table.rows.some((row) => textOf(row.cells[index]) !== table.text(row, "leadTime"));
  const all = [
    leadTime,
    ...candidates("leadTime", table.unmapped).filter(
      ({ index, sample }) => sample.length > 0 && differs(index),
    ),
  ];
  if (all.length === 1) return;
  const choice = table.inquiry.ask({
    id: idOf("lead-time-column", table.role.name),
    text: `${table.name} has ${all.map(({ header, sample }) => `"${header}" (${quoted(sample[0])})`).join(", ")}. Which is the time from placing an order to its arrival?`,
    choices: all.map(({ header }) => header),
  });
  table.columns.leadTime = all.find(({ header }) => header === choice);
}

function addFurtherTimes(table: Table): void {
  correct(table, {
    field: "leadTime",
    sign: 1,
    assumed: "no",
    matches: (header) => hasCue(header, "handling"),
  });
  correct(table, { field: "leadTime", sign: 1, matches: (header) => hasCue(header, "furtherTime") });
}

/** What the roles with a row for each item share: any of them may hold any of an item's figures. */
export const BY_ITEM = {
  noun: "row",
  describesItems: true,
  fields: [
    ...(["item", "description", "site", "place", "supplier", "supplierName", "preferred", "unit"] as const),
    ...(["demand", "varianceRatio", "deviation", ...SUPPLY_TERMS, "price", "priceUnit", "currency"] as const),
    ...(["holdingCost", "backorderCost", "minimumOrder", "packMultiple", "serviceTarget", "onHand"] as const),
    ...([
      "available",
      "reserved",
      "backorders",
      "stockValue",
      "discontinued",
      "validFrom",
      "validTo",
      "successor",
      "predecessor",
    ] as const),
  ],
  byValues: {
    currency: holdsCurrencies,
    // A last word such as the German "je" is too slight to be read in any other header.
    priceUnit: (column) =>
      hasCue(spaced(column.header).replace(/.* /, ""), "per") && fits("priceUnit", column),
  },
  checks: [chooseLeadTime, addFurtherTimes, ...STOCK_CHECKS, checkCostAgainstStock],
} satisfies Partial<RoleDeclaration>;
