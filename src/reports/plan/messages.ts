import type { LineActions, Plan, PlannedItem } from "../../planning/plan";
import { isoDate, type Day } from "../../tables/calendar";
import { groupBy } from "../../tables/collections";
import type { ItemRecord, OrderRecord } from "../../tables/records";
import { STYLES } from "../look";
import type { Sheet } from "../sheet";
import { SheetBuilder } from "../sheet-builder";
import { TITLES } from "../titles";
import { HEADER_ROW, textColumn } from "./columns";
import { nameOfItem } from "./sources";
import { unitsText } from "./words";

/* What to ask of each supplier today. The buyer's savings and fees are none of the supplier's business, so no message has them. */

const HEADINGS = {
  expedite: "Please deliver sooner:",
  cancel: "Please cancel:",
  postpone: "Please deliver later:",
  order: "We would like to order:",
  chase: "Please confirm when these overdue lines will come:",
};

interface Request {
  readonly kind: keyof typeof HEADINGS;
  readonly supplier?: string;
  readonly text: string;
}

export interface Message {
  /** Null for the lines and items that name none. */
  readonly supplier: string | null;
  readonly text: string;
}

export const NO_SUPPLIER = "(not named)";

const itemText = (item: ItemRecord): string =>
  `${nameOfItem(item)}${item.description ? ` (${item.description})` : ""}`;

/** A line as a buyer names it, such as "order 4711 line 2". */
export function lineText({ order, line, due }: OrderRecord): string {
  return order ? `order ${order}${line ? ` line ${line}` : ""}` : `the line due ${isoDate(due)}`;
}

/** Quantities are in stock units, so a line that is written in packs has its own figure too. */
export function partText(units: number, { quantity, pack }: OrderRecord): string {
  const part =
    units < quantity ? `${unitsText(units)} of ${unitsText(quantity)}` : `all ${unitsText(quantity)}`;
  return pack ? `${part} units (${unitsText(units / pack)} × ${unitsText(pack)})` : part;
}

function ofLine(kind: Request["kind"], line: OrderRecord, what: string): Request {
  const name = line.order ? `${lineText(line).replace(/^o/, "O")}, ` : "";
  return {
    kind,
    supplier: line.supplier ?? line.item.supplier,
    text: `${name}${itemText(line.item)}: ${what}.`,
  };
}

function lineRequests({ expedite, postpone, cancel, chase }: LineActions): Request[] {
  const isChanged = new Set([...expedite, ...cancel].map(({ line }) => line));
  return [
    ...expedite.map(({ line, units, newDate }) =>
      ofLine(
        "expedite",
        line,
        `${partText(units, line)} by ${isoDate(newDate)}, in place of ${isoDate(line.due)}`,
      ),
    ),
    ...postpone.map(({ line, units, newDate = line.due }) =>
      ofLine(
        "postpone",
        line,
        `${units < line.quantity ? "what remains" : partText(units, line)} on ${isoDate(newDate)}, in place of ${isoDate(line.due)}`,
      ),
    ),
    ...cancel.map(({ line, units }) =>
      ofLine("cancel", line, `${partText(units, line)}, due ${isoDate(line.due)}`),
    ),
    ...chase
      .filter(({ line, reason }) => reason !== "too late to expedite" && !isChanged.has(line))
      .map(({ line }) => ofLine("chase", line, `${unitsText(line.quantity)}, due ${isoDate(line.due)}`)),
  ];
}

function orderRequest({ record, orderNow, expediteNow, terms }: PlannedItem, asOf: Day): Request | [] {
  if (!orderNow) return [];
  const by = (days: number): string => isoDate(asOf + Math.ceil(Number(days.toFixed(6))));
  const due = record.leadTimeDays === undefined ? "" : `, for ${by(record.leadTimeDays)}`;
  const sooner =
    expediteNow && terms
      ? `, with ${unitsText(expediteNow.units)} of them by ${by(terms.item.expeditedLeadTime)}`
      : "";
  const text = `${itemText(record)}: ${unitsText(orderNow)}${due}${sooner}.`;
  return { kind: "order", supplier: record.supplier, text };
}

export function supplierMessages(plan: Plan): Message[] {
  const requests = [...lineRequests(plan), ...plan.items.flatMap((item) => orderRequest(item, plan.asOf))];
  return [...groupBy(requests, ({ supplier }) => supplier ?? "")]
    .sort(([a], [b]) => Number(!a) - Number(!b) || a.localeCompare(b))
    .map(([supplier, own]) => {
      const parts = Object.entries(HEADINGS).flatMap(([kind, heading]) => {
        const lines = own.filter((request) => request.kind === kind).map(({ text }) => `- ${text}`);
        return lines.length > 0 ? [heading, ...lines].join("\n") : [];
      });
      return {
        supplier: supplier || null,
        text: ["Hello,", ...parts, "Please confirm. Thank you."].join("\n\n"),
      };
    });
}

/** Each line of a message has a row, since Excel puts quotes around a cell of several lines that is copied. */
export function messagesSheet(plan: Plan): Sheet | undefined {
  const rows = supplierMessages(plan).flatMap(({ supplier, text }) =>
    text.split("\n").map((line, i) => ({ supplier: supplier ?? NO_SUPPLIER, line, isFirst: i === 0 })),
  );
  if (rows.length === 0) return undefined;
  const sheet = new SheetBuilder(
    "Messages",
    TITLES.messages,
    "Filter by supplier, and copy the message. Look at any doubtful advice on the other sheets before you send it.",
  );
  type Row = (typeof rows)[number];
  sheet.table(
    HEADER_ROW,
    [
      textColumn<Row>("supplier", 170, ({ supplier }) => supplier),
      textColumn<Row>("message", 820, ({ line }) => line),
    ],
    rows,
  );
  rows.forEach(
    ({ supplier, line, isFirst }, i) =>
      isFirst && sheet.put(HEADER_ROW + 1 + i, 0, [supplier, line], STYLES.subheader),
  );
  return sheet.build();
}
