import { finish } from "../../src/core/work";
import { readTables } from "../../src/tables";
import { isoDate } from "../../src/tables/calendar";
import { NO_MAPPING, withAnswer } from "../../src/tables/mapping";

/** The serial of 21 December 2026: 36526 for 1 January 2000, and 9,851 days on. */
export const AS_OF = 46377;

/** The date so many days after `AS_OF`. */
export const on = (days) => isoDate(AS_OF + days);

/** The first item's customer orders, each as its days until due and its quantity. */
export const bookOf = ({ items }) =>
  items[0].customerOrders?.map(({ due, quantity }) => [due - AS_OF, quantity]);

/** The days by which each delivery was late. */
export const delaysOf = ({ records }) => records.deliveries?.map(({ due, received }) => received - due);

/** Grids from rows of cells, or from text with a line for each row and | between cells. */
export function gridsOf(tables) {
  return Object.entries(tables).map(([name, table]) => {
    if (table.cells) return { name, row: 0, column: 0, ...table };
    const lines = typeof table === "string" && table.trim().split("\n");
    const cells = lines ? lines.map((line) => line.split("|").map((cell) => cell.trim())) : table;
    return { name, row: 0, column: 0, cells };
  });
}

export function read(tables, answers = {}, mapping = NO_MAPPING) {
  const answered = Object.entries(answers).reduce(
    (all, [id, choice]) => withAnswer(all, id, choice),
    mapping,
  );
  const reading = finish(readTables(gridsOf(tables), answered, AS_OF));
  const { items, orders, problems } = reading.records;
  return {
    ...reading,
    items,
    problems,
    asks: reading.questions.map((question) => question.id),
    /** Each open line as its order, item, days until due, and quantity. */
    open: orders?.open.map(({ order, item, due, quantity }) => [order, item.code, due - AS_OF, quantity]),
  };
}

const figuresOf = ({ records: { items, orders, deliveries } }) => ({ items, orders, deliveries });

/** A reading that must raise no question but those answered, and must come out the same from what it saves. */
export function readSettled(...given) {
  const reading = read(...given);
  expect(reading.questions).toEqual([]);
  const again = read(given[0], {}, reading.mapping);
  expect([again.questions, figuresOf(again)]).toEqual([[], figuresOf(reading)]);
  return reading;
}

/** A reading that raises one question, once that is answered. */
export function answered(tables, choice) {
  const { asks } = read(tables);
  expect(asks).toHaveLength(1);
  return readSettled(tables, { [asks[0]]: choice });
}

export const ITEMS = `
  Item | Demand per day | Lead time (days) | Unit cost | On hand
  P-1  | 2              | 40               | 100       | 1
  4711 | 1              | 20               | 50        | 7`;

/** Due in 35 and 15 days. */
export const ORDERS = `
  Order | Item | Due date   | Open quantity
  PO-1  | P-1  | 2027-01-25 | 80
  PO-2  | 4711 | 2027-01-05 | 1200`;

export const OPEN = [
  ["PO-1", "P-1", 35, 80],
  ["PO-2", "4711", 15, 1200],
];
