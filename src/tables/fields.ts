/** The kinds of value that a column can hold. `layout/value-kinds.ts` tests a column for each. */
export type ValueKind =
  | ("text" | "category" | "flag" | "rank" | "unit" | "time unit" | "price unit")
  | ("quantity" | "number" | "money" | "duration" | "date" | "date or week" | "date or period");

/** What a column can mean: its name in a planner's words, and the kind of value that it holds. */
const DECLARED = {
  item: ["Item code", "text"],
  description: ["Description", "text"],
  site: ["Site or warehouse", "text"],
  place: ["Bin or batch", "text"],
  supplier: ["Supplier", "text"],
  supplierName: ["Supplier's name", "text"],
  preferred: ["Preferred supplier", "rank"],
  unit: ["Unit of measure", "unit"],
  demand: ["Demand rate", "quantity"],
  varianceRatio: ["Variance of demand over its mean", "number"],
  deviation: ["Standard deviation of demand", "number"],
  leadTime: ["Lead time", "duration"],
  leadTimeUnit: ["Unit of the lead time", "time unit"],
  expeditedLeadTime: ["Lead time when expedited", "duration"],
  price: ["Unit cost", "money"],
  priceUnit: ["Units that the cost is for", "price unit"],
  currency: ["Currency", "text"],
  holdingCost: ["Cost of holding a unit", "money"],
  backorderCost: ["Cost of a unit short", "money"],
  expediteFee: ["Expedite fee per unit", "money"],
  lineFee: ["Expedite fee per line", "money"],
  orderCost: ["Cost of placing an order", "money"],
  minimumOrder: ["Minimum order", "quantity"],
  packMultiple: ["Pack multiple", "quantity"],
  serviceTarget: ["Service target", "number"],
  onHand: ["Stock on hand", "quantity"],
  available: ["Free stock, net of reservations", "quantity"],
  reserved: ["Reserved stock", "quantity"],
  backorders: ["Backorders", "quantity"],
  date: ["Date", "date or period"],
  quantity: ["Quantity", "quantity"],
  issued: ["Quantity sold or issued", "quantity"],
  type: ["Entry type", "category"],
  order: ["Order number", "text"],
  line: ["Order line", "text"],
  orderDate: ["Date ordered", "date"],
  due: ["Due or requested date", "date or week"],
  confirmed: ["Confirmed date", "date or week"],
  openQuantity: ["Open quantity", "quantity"],
  received: ["Quantity received", "quantity"],
  baseQuantity: ["Quantity in stock units", "quantity"],
  openBaseQuantity: ["Open quantity in stock units", "quantity"],
  unitFactor: ["Stock units in one order unit", "number"],
  status: ["Status", "category"],
  deleted: ["Deleted, cancelled or blocked flag", "flag"],
  completed: ["Completed flag", "flag"],
  customer: ["Customer", "text"],
  document: ["Sales order or invoice number", "text"],
  stockValue: ["Value of the stock", "money"],
  discontinued: ["Discontinued or blocked item", "flag"],
  validFrom: ["Valid from", "date"],
  validTo: ["Valid to", "date"],
  receipt: ["Receipt number", "text"],
  receivedOn: ["Date received", "date"],
  inTransit: ["In-transit flag, or date shipped", "flag"],
  expedited: ["Expedited flag", "flag"],
  successor: ["Replaced by", "text"],
  predecessor: ["Replaces", "text"],
  daysOutOfStock: ["Days out of stock, or a flag", "rank"],
  forecast: ["Forecast quantity", "quantity"],
} as const satisfies Record<string, readonly [label: string, kind: ValueKind]>;

export type Field = keyof typeof DECLARED;
export const FIELDS = Object.keys(DECLARED) as Field[];

export const fieldLabel = (field: Field): string => DECLARED[field][0];
export const fieldKind = (field: Field): ValueKind => DECLARED[field][1];

/** What a role is, as far as a table and its reader need to know. `roles/declaration.ts` has the rest. */
export interface Role {
  /** Saved setups and the ids of questions hold this name, so it never changes. */
  readonly name: string;
  readonly label: string;
  /** What one row is, as in "412 of 420 order lines". */
  readonly noun: string;
  readonly fields: readonly Field[];
  /** True if a row states facts about an item, and false if it records an event or a document. */
  readonly describesItems?: boolean;
  /** The field by which the rows of other tables refer to its rows, if that is not the item. */
  readonly key?: Field;
}

export const NOT_USED: Role = { name: "unused", label: "Not used", noun: "row", fields: [] };
