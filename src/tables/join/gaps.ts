import { daysIn } from "../cells/duration";
import { roughNumber } from "../cells/number";
import type { Field } from "../fields";
import { idOf, type Inquiry } from "../inquiry";
import { fits, holdsDateText } from "../shape/fit";
import type { Column } from "../shape/layout";
import { freeColumns, holdsItemFacts, holdsStock, setAside, shownCell, type Table } from "../table";

/* Asks for what a plan needs and no column was found to hold. */

const MOST_CHOICES = 12;

interface Gap {
  readonly id: string;
  readonly text: string;
  readonly field: Field;
  readonly among: readonly Table[];
  /** The choices that are no column. */
  readonly otherwise: readonly string[];
  readonly typed?: { readonly form: string; accepts(text: string): boolean };
}

function columnsFor({ field, among }: Pick<Gap, "field" | "among">): { table: Table; column: Column }[] {
  return among.flatMap((table) =>
    [...freeColumns(table), ...(field === "due" && table.columns.orderDate ? [table.columns.orderDate] : [])]
      .filter((column) => column.sample.length > 0 && fits(field, column))
      .filter((column) => field === "due" || field === "date" || !holdsDateText(column))
      .map((column) => ({ table, column })),
  );
}

/** Maps the column that the user picks, or else gives their other answer. */
function fill(gap: Gap, inquiry: Inquiry): string | undefined {
  const columns = columnsFor(gap).slice(0, MOST_CHOICES);
  const examples = columns
    .slice(0, 3)
    .map(({ column }) => `"${column.header}" (${shownCell(column.sample[0])})`);
  const question = {
    id: gap.id,
    text: gap.text + (examples.length > 0 ? ` Columns not in use include ${examples.join(", ")}.` : ""),
    choices: [...new Set(columns.map(({ column }) => column.header)), ...gap.otherwise],
    ...(gap.typed && { typed: gap.typed.form }),
  };
  const choice = inquiry.ask(question, gap.typed?.accepts);
  // A column picked at random would only raise questions that lead nowhere.
  if (inquiry.isOpen(gap.id)) return undefined;
  const picked = columns.filter(({ column }) => column.header === choice);
  for (const { table, column } of picked) table.columns[gap.field] = column;
  return picked.length > 0 ? undefined : choice;
}

function fillLines(table: Table, headers: readonly Table[], inquiry: Inquiry): void {
  const { columns, role, name } = table;
  const needs: [Field, string, unknown][] =
    role === "order lines"
      ? [
          [
            "quantity",
            "the quantity ordered",
            columns.quantity ?? columns.openQuantity ?? columns.openBaseQuantity ?? columns.baseQuantity,
          ],
          [
            "due",
            "the day that a line is due",
            [table, ...headers].find((some) => some.columns.due ?? some.columns.confirmed),
          ],
        ]
      : [
          ["quantity", "the quantity", columns.quantity ?? columns.issued ?? columns.baseQuantity],
          ["date", "the date", columns.date],
        ];
  for (const [field, what, present] of needs) {
    if (present || table.role === "unused") continue;
    const text = `Which column of ${name} gives ${what}?`;
    fill(
      { id: idOf("column", role, field), text, field, among: [table], otherwise: ["do not use this table"] },
      inquiry,
    );
    if (!table.columns[field]) setAside(table);
  }
}

/** What the user gave for all items alike. */
export interface ForAll {
  readonly leadTimeDays?: number;
  readonly price?: number;
  readonly netStock?: number;
}

const NO_STOCK = "nothing is in stock";

export function fillGaps(tables: readonly Table[], inquiry: Inquiry): ForAll {
  const withRole = (role: Table["role"]): Table[] => tables.filter((table) => table.role === role);
  for (const table of withRole("order headers").filter(({ columns }) => !columns.order)) {
    const text = `Which column of ${table.name} gives the order number?`;
    fill(
      {
        id: idOf("column", table.role, "order"),
        text,
        field: "order",
        among: [table],
        otherwise: ["do not use this table"],
      },
      inquiry,
    );
    if (!table.columns.order) setAside(table);
  }
  for (const table of [...withRole("order lines"), ...withRole("demand lines")])
    fillLines(table, withRole("order headers"), inquiry);

  const among = tables.filter(holdsItemFacts);
  const lacks = (...fields: Field[]): boolean =>
    !tables.some(({ columns }) => fields.some((field) => columns[field]));
  if (
    lacks("demand") &&
    withRole("demand lines").length === 0 &&
    tables.every((table) => table.role === "unused" || table.history.length === 0)
  ) {
    const text =
      "No table gives demand. Add an export of sales or issues, or say which column holds a rate of demand.";
    fill({ id: "demand", text, field: "demand", among, otherwise: ["go on without demand"] }, inquiry);
  }

  const leadTime = lacks("leadTime")
    ? fill(
        {
          id: "lead-time",
          text: "No table gives a lead time. Which column holds it, or what is it for all items?",
          field: "leadTime",
          among,
          otherwise: ["2 weeks", "1 month", "3 months"],
          typed: {
            form: "a time with its unit, such as 45 days",
            accepts: (text) => daysIn(text) !== undefined,
          },
        },
        inquiry,
      )
    : undefined;

  const pricing: Gap = {
    id: "price",
    text: "No table gives a unit cost. Which column holds it, or what is it for all items?",
    field: "price",
    among,
    otherwise: ["not known"],
    typed: {
      form: "an amount, such as 12.5",
      accepts: (text) => /^\d+(\.\d+)?$/.test(text) && Number(text) > 0,
    },
  };
  // Stock levels do not depend on the price, so it is asked for only if some column may hold it.
  const mayHavePrice = columnsFor(pricing).length > 0 || "price" in inquiry.answers;
  const price = lacks("price", "holdingCost") && mayHavePrice ? fill(pricing, inquiry) : undefined;

  const text =
    "Orders can be judged only against stock, and no table gives it. Add a stock export, or say which column holds the stock on hand.";
  const stock =
    withRole("order lines").length > 0 && !tables.some(holdsStock)
      ? fill({ id: "stock", text, field: "onHand", among, otherwise: ["not known", NO_STOCK] }, inquiry)
      : undefined;

  return {
    leadTimeDays: daysIn(leadTime),
    price: roughNumber(price),
    netStock: stock === NO_STOCK ? 0 : undefined,
  };
}
