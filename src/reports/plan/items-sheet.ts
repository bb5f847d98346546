import type { Plan, PlannedItem } from "../../planning/plan";
import type { StockPolicy } from "../../planning/policy";
import type { LotTerms } from "../../planning/terms";
import { DAYS_IN } from "../../tables/calendar";
import { FORMATS } from "../look";
import type { Sheet } from "../sheet";
import { SheetBuilder, type Column } from "../sheet-builder";
import {
  HEADER_ROW,
  doubtOf,
  itemColumns,
  numberColumn,
  optionalColumn,
  quantityColumn,
  sentences,
} from "./columns";
import { TITLES } from "../titles";

const number = numberColumn<PlannedItem>;

export function stockValue({ record }: PlannedItem, policy: StockPolicy | undefined): number | undefined {
  return policy && record.price !== undefined ? policy.meanStock * record.price : undefined;
}

function policyColumns(items: readonly PlannedItem[], which: "best" | "without"): Column<PlannedItem>[] {
  const suffix = which === "best" ? "" : ", no expediting";
  const width = which === "best" ? 84 : 104;
  const of = ({ solved }: PlannedItem): StockPolicy | undefined => solved?.[which];
  return [
    {
      ...quantityColumn(
        `reorder point${suffix}`,
        items,
        (item) => (which === "best" ? item.levels : of(item))?.reorderPoint,
      ),
      width,
    },
    { ...quantityColumn(`order quantity${suffix}`, items, (item) => of(item)?.orderQuantity), width },
    number(`fill rate${suffix}`, FORMATS.share, (item) => of(item)?.fillRate, width),
    number(`stock value${suffix}`, FORMATS.money, (item) => stockValue(item, of(item)), width),
    number(`yearly cost${suffix}`, FORMATS.money, (item) => of(item)?.yearlyCost, width),
  ];
}

function inputColumns(items: readonly PlannedItem[]): Column<PlannedItem>[] {
  const term = (
    header: string,
    format: string,
    of: (terms: LotTerms) => number | undefined,
  ): Column<PlannedItem> => number(header, format, ({ solved }) => solved && of(solved.terms), 96);
  const ifAny = (
    header: string,
    format: string,
    of: (terms: LotTerms) => number | undefined,
  ): Column<PlannedItem>[] =>
    items.some(({ solved }) => solved && of(solved.terms)) ? [term(header, format, of)] : [];
  return [
    quantityColumn("stock", items, ({ record }) => record.netStock),
    quantityColumn("on order", items, ({ onOrder }) => onOrder),
    ...(items.some(({ demand }) => demand.orders.length > 0)
      ? [quantityColumn("customers' orders", items, ({ demand }) => demand.orderedBy(Infinity))]
      : []),
    number("demand a day", FORMATS.decimal, ({ fit }) => fit.perDay),
    number("variance / mean", FORMATS.money, ({ fit }) => fit.varianceRatio),
    ...(items.some(({ fit }) => fit.evidence)
      ? [
          term("demand a day, as planned", FORMATS.decimal, ({ item, lot }) => item.demandRate * lot),
          term(
            "variance / mean, as planned",
            FORMATS.money,
            ({ item, lot }) => (item.varianceRatio ?? 1) * lot,
          ),
        ]
      : []),
    number("unit cost", FORMATS.money, ({ record }) => record.price),
    number("lead time, days", "0.0", ({ record }) => record.leadTimeDays),
    term("expedited, days", "0.0", ({ item }) => item.expeditedLeadTime),
    term("holding, a unit a year", FORMATS.cost, ({ item, lot }) => (item.holdingCost * DAYS_IN.year) / lot),
    term("shortage, a unit a day", FORMATS.cost, ({ item, lot }) => item.backorderCost / lot),
    term("fee a unit", FORMATS.cost, ({ item, lot }) => item.expediteFee / lot),
    ...ifAny("fee a line", FORMATS.money, ({ item }) => item.lineFee),
    ...ifAny("order cost", FORMATS.money, ({ item }) => item.orderCost),
    ...ifAny("minimum order", "General", ({ least }) => least),
    ...ifAny("pack multiple", "General", ({ multiple, grain }) =>
      multiple === grain ? undefined : multiple,
    ),
    ...ifAny("fill-rate target", FORMATS.share, ({ fillRate }) => fillRate),
  ];
}

export function itemsSheet({ items }: Plan): Sheet {
  const sheet = new SheetBuilder(
    "Items",
    TITLES.items,
    "Order when stock and open orders together are at or below the reorder point. The inputs used are at the right.",
  );
  const columns = [
    ...itemColumns(items, ({ record }) => record),
    ...policyColumns(items, "best"),
    number("share expedited", FORMATS.share, ({ solved }) => solved?.best.shareExpedited),
    ...(items.some(({ excess }) => excess)
      ? [quantityColumn("far above need, by", items, ({ excess }) => excess)]
      : []),
    ...optionalColumn("note", 300, items, (item) => sentences(doubtOf(item), ...item.notes)),
    ...policyColumns(items, "without"),
    ...inputColumns(items),
  ];
  // Items with no demand have no figures, and would fill the first screens.
  sheet.table(
    HEADER_ROW,
    columns,
    [...items].sort((a, b) => Number(!a.solved) - Number(!b.solved)),
  );
  sheet.frozen = { rows: HEADER_ROW + 1, columns: 1 };
  return sheet.build();
}
