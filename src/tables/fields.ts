/** What a column can mean, in a planner's words. */
export const FIELD_LABELS = {
  item: "Item code",
  description: "Description",
  site: "Site or warehouse",
  place: "Bin or batch",
  supplier: "Supplier",
  supplierName: "Supplier's name",
  preferred: "Preferred supplier",
  unit: "Unit of measure",
  demand: "Demand rate",
  varianceRatio: "Variance of demand over its mean",
  deviation: "Standard deviation of demand",
  leadTime: "Lead time",
  leadTimeUnit: "Unit of the lead time",
  expeditedLeadTime: "Lead time when expedited",
  price: "Unit cost",
  priceUnit: "Units that the cost is for",
  currency: "Currency",
  holdingCost: "Cost of holding a unit",
  backorderCost: "Cost of a unit short",
  expediteFee: "Expedite fee per unit",
  lineFee: "Expedite fee per line",
  orderCost: "Cost of placing an order",
  minimumOrder: "Minimum order",
  packMultiple: "Pack multiple",
  serviceTarget: "Service target",
  onHand: "Stock on hand",
  available: "Free stock, net of reservations",
  reserved: "Reserved stock",
  backorders: "Backorders",
  date: "Date",
  quantity: "Quantity",
  issued: "Quantity sold or issued",
  type: "Entry type",
  order: "Order number",
  line: "Order line",
  orderDate: "Date ordered",
  due: "Due or requested date",
  confirmed: "Confirmed date",
  openQuantity: "Open quantity",
  received: "Quantity received",
  baseQuantity: "Quantity in stock units",
  openBaseQuantity: "Open quantity in stock units",
  unitFactor: "Stock units in one order unit",
  status: "Status",
  deleted: "Deleted, cancelled or blocked flag",
  completed: "Completed flag",
  customer: "Customer",
  document: "Sales order or invoice number",
  stockValue: "Value of the stock",
  discontinued: "Discontinued or blocked item",
  validFrom: "Valid from",
  validTo: "Valid to",
  receipt: "Receipt number",
} as const;

export type Field = keyof typeof FIELD_LABELS;
export const FIELDS = Object.keys(FIELD_LABELS) as Field[];

export const ROLE_LABELS = {
  items: "Items",
  stock: "Stock",
  suppliers: "Suppliers",
  "demand by period": "Demand by period",
  "demand lines": "Demand lines",
  "order lines": "Order lines",
  "order headers": "Order headers",
  unused: "Not used",
} as const;

export type Role = keyof typeof ROLE_LABELS;
export const ROLES = Object.keys(ROLE_LABELS) as Role[];

const SUPPLY_TERMS: readonly Field[] = [
  "leadTime",
  "leadTimeUnit",
  "expeditedLeadTime",
  "expediteFee",
  "lineFee",
  "orderCost",
];

const BY_ITEM: readonly Field[] = [
  "item",
  "description",
  "site",
  "place",
  "supplier",
  "supplierName",
  "preferred",
  "unit",
  "demand",
  "varianceRatio",
  "deviation",
  ...SUPPLY_TERMS,
  "price",
  "priceUnit",
  "currency",
  "holdingCost",
  "backorderCost",
  "minimumOrder",
  "packMultiple",
  "serviceTarget",
  "onHand",
  "available",
  "reserved",
  "backorders",
];

const BY_ORDER: readonly Field[] = [
  "order",
  "supplier",
  "supplierName",
  "site",
  "orderDate",
  "due",
  "confirmed",
  "status",
  "deleted",
  "completed",
];

const AMOUNTS: readonly Field[] = ["quantity", "baseQuantity", "unit", "unitFactor"];

/** The fields that a table of each role can hold. `suppliers` has a row for each supplier, and no items. */
export const FIELDS_OF: Readonly<Record<Role, readonly Field[]>> = {
  items: BY_ITEM,
  stock: [...BY_ITEM, "date", "status", "deleted"],
  suppliers: ["supplier", "supplierName", ...SUPPLY_TERMS],
  "demand by period": [...BY_ITEM, "type"],
  "demand lines": ["item", "description", "site", "date", "issued", ...AMOUNTS, "type", "status", "deleted"],
  "order lines": ["item", "line", ...BY_ORDER, ...AMOUNTS, "openQuantity", "openBaseQuantity", "received"],
  "order headers": BY_ORDER,
  unused: [],
};
