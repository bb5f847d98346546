import type { Day } from "../calendar";
import { roughDate } from "../cells/date";
import type { Field, Role } from "../fields";
import { hasCue, holdsPhrase, keysByPhrase, spaced } from "../words";
import { fits, holdsDateText, shareOf } from "./fit";
import type { Column, Layout } from "./layout";

const NAME_HINTS = keysByPhrase<Role>((language) => language.tableNames);

const INVOICING = /\b(invoice|rechnung\w*|factur[ae]|fatura)\b/;
const SALES = /\b(sales|demand|usage|consumption|issues|ventes|ventas|vendas|verbrauch|verkauf\w*)\b/;
const BUYING = /\b(purchas\w+|po|ebeln|einkauf\w*|bestell\w*|achat|compras?)\b/;

/** With fewer rows, dates that are all past may well be overdue orders. */
const MANY_ROWS = 30;

/** The roles that a table may have, likeliest first. More than one calls for a question. */
export function rolesOf(layout: Layout, hasHistory: boolean, asOf: Day): Role[] {
  if (hasHistory) return ["demand by period"];
  const columnFor = (field: Field): Column | undefined =>
    layout.columns.find((column) => column.meanings[field] && fits(field, column));
  const has = (...fields: Field[]): boolean => fields.some(columnFor);
  const names = (field: Field): boolean =>
    layout.columns.some(
      ({ meanings }) => meanings[field]?.vague === false && meanings[field].match !== "partial",
    );
  const says = (words: RegExp): boolean => layout.columns.some(({ header }) => words.test(spaced(header)));
  const name = spaced(layout.grid.name.replace(/^.*: /, ""));
  const hinted = (role: Role): boolean =>
    [...NAME_HINTS].some(([phrase, roles]) => roles.includes(role) && holdsPhrase(name, phrase));

  const dates =
    (columnFor("confirmed") ?? columnFor("due") ?? columnFor("date") ?? layout.columns.find(holdsDateText))
      ?.sample ?? [];
  const datesVary = new Set(dates.map(String)).size > 1;
  const allPast = shareOf(dates, (cell) => (roughDate(cell) ?? 0) <= asOf) > 0.98;
  const buying = says(BUYING) || hinted("order lines") || has("received", "supplier", "confirmed");
  const forCustomers = layout.columns.filter(({ header }) => hasCue(header, "customer"));
  // "Customer PO" is the customer's purchase.
  const purchased =
    has("supplier") ||
    hinted("order lines") ||
    layout.columns.some((column) => !forCustomers.includes(column) && BUYING.test(spaced(column.header)));
  const toCustomers = forCustomers.length > 0 && !purchased;
  const selling = hinted("demand lines") || toCustomers || (says(INVOICING) && !buying);
  const numbered = names("order") || layout.columns.some(({ meanings }) => meanings.order && !meanings.item);
  const itemFacts = has("leadTime", "varianceRatio", "minimumOrder");
  const stocked = has("onHand", "available");

  if (toCustomers && !itemFacts && !stocked && dates.length > 0) {
    const mostlyAhead = shareOf(dates, (cell) => (roughDate(cell) ?? 0) > asOf) > 0.5;
    const backlog = has("openQuantity") && !has("quantity", "issued");
    // Open sales orders are neither supply nor a history.
    if (backlog || (mostlyAhead && has("quantity"))) return ["unused", "demand lines", "order lines"];
    if (has("received") && allPast) return ["demand lines"];
  }
  if (has("quantity", "openQuantity", "openBaseQuantity", "baseQuantity", "issued")) {
    const due = has("due", "confirmed");
    const sold = selling && !hinted("order lines");
    const ledger = has("type") && has("date") && !due && !has("openQuantity", "received");
    if (ledger && !itemFacts && datesVary) return ["demand lines"];
    if (numbered && !sold && (due || has("openQuantity", "received") || (buying && !stocked))) {
      const unsure = !buying && !has("openQuantity", "status") && allPast && dates.length > MANY_ROWS;
      return unsure ? ["demand lines", "order lines"] : ["order lines"];
    }
    if (!itemFacts) {
      // A history of purchases is named as one of sales is.
      if (
        sold &&
        purchased &&
        forCustomers.length === 0 &&
        !has("issued", "type") &&
        dates.length > 0 &&
        !SALES.test(name)
      )
        return ["demand lines", "order lines"];
      if (
        dates.length > 0 &&
        has("quantity", "issued") &&
        (sold || (has("issued") && has("date") && datesVary))
      )
        return ["demand lines"];
      if (hinted("stock") || (stocked && !datesVary)) return ["stock"];
      if (due && !stocked)
        return allPast && !buying && dates.length > MANY_ROWS
          ? ["demand lines", "order lines"]
          : ["order lines"];
      if (datesVary && has("quantity")) {
        if (has("place") || stocked) return ["stock", "demand lines"];
        if (buying || !allPast) return ["order lines", "demand lines"];
        return has("date") ? ["demand lines"] : ["demand lines", "order lines", "stock"];
      }
      if (has("quantity") && !has("demand"))
        return has("place") || (has("site") && !selling)
          ? ["stock"]
          : ["stock", "items", "order lines", "demand lines"];
    }
  }
  if (!names("item")) {
    if (names("supplier") && !numbered && has("leadTime", "lineFee", "orderCost", "supplierName"))
      return ["suppliers"];
    if (
      has("order") &&
      !itemFacts &&
      !stocked &&
      (numbered || has("supplier")) &&
      has("status", "due", "confirmed", "orderDate", "supplier")
    )
      return ["order headers"];
  }
  // Statuses of orders with no column known to number them would leave closed orders counting as supply.
  if (!has("item") && has("status") && has("due", "confirmed", "orderDate", "supplier"))
    return ["order headers", "unused"];
  if (itemFacts || has("demand") || (has("price") && stocked && !has("place", "site"))) return ["items"];
  if (stocked || (has("item") && has("reserved", "backorders"))) return ["stock"];
  const facts: Field[] = [
    "price",
    "description",
    "supplier",
    "holdingCost",
    "expediteFee",
    "expeditedLeadTime",
    "lineFee",
    "orderCost",
    "packMultiple",
    "serviceTarget",
  ];
  return has("item") && has(...facts) ? ["items"] : ["unused"];
}
