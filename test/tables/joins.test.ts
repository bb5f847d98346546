import { withTableChange } from "../../src/tables/mapping";
import { ITEMS, OPEN, ORDERS, read, readSettled } from "../support/reading";

/* Expected values are worked by hand from the tables in each test. */

const products = `Item | Description | Demand per day | Unit cost \n P-1 | Hinge | 2 | 100 \n P-2 | Latch | 1 | 5`;
const terms = `Item | Lead time (days) \n P-1 | 40 \n P-2 | 20`;

describe("keys", () => {
  test("tables may name the item by different columns, under any header", () => {
    const reading = readSettled({
      products: `No. | Code | Name | Demand per day | Lead time (days) | Cost \n 1 | P-1 | Hinge | 2 | 40 | 9 \n 2 | 4711 | Latch | 1 | 20 | 9`,
      stock: `Thing | On hand \n Hinge | 3 \n latch | 4`,
      orders: ORDERS,
    });
    expect(reading.items.map(({ code, netStock }) => [code, netStock])).toEqual([
      ["P-1", 3],
      ["4711", 4],
    ]);
    expect(reading.open).toEqual(OPEN);
  });

  test("an unknown table that names the items is asked about, and any other is left alone", () => {
    expect(read({ items: ITEMS, x: `Foo | Bar \n P-1 | 3 \n 4711 | 4` }).asks).toEqual(["role.foo-bar"]);
    expect(readSettled({ items: ITEMS, notes: `Who | What \n me | lunch` }).tables[1].role).toBe("unused");
  });
});

describe("suppliers", () => {
  const offers = (flag = "", ...marks) =>
    `Item | Vendor | Lead time (days) | Price ${flag} \n P-1 | A | 40 | 9 ${marks[0] ?? ""} \n P-1 | B | 20 | 11 ${marks[1] ?? ""}`;

  test("the preferred one is taken, and else the rule is asked for", () => {
    expect(readSettled({ products, offers: offers("| Preferred", "| no", "| yes") }).items[0]).toMatchObject({
      supplier: "B",
      leadTimeDays: 20,
    });
    expect(readSettled({ products, offers: offers("| Priority", "| 2", "| 1") }).items[0].supplier).toBe("B");
    const named = `Item | Description | Demand per day | Supplier \n P-1 | Hinge | 2 | B`;
    expect(readSettled({ named, offers: offers() }).items[0].price).toBe(11);
    expect(read({ products, offers: offers() }).asks).toEqual(["supplier-rule"]);
    expect(
      readSettled({ products, offers: offers() }, { "supplier-rule": "lowest price" }).items[0].supplier,
    ).toBe("A");
  });

  test.each(["Vendor No. | Vendor name", "No. | Name"])(
    "a list headed %s gives its items a lead time",
    (headers) => {
      const items = `Item | Description | Demand per day | Unit cost | Vendor No. \n P-1 | Hinge | 2 | 9 | V1`;
      const vendors = `${headers} | Lead time \n V1 | Northern Works | 3W`;
      expect(readSettled({ items, vendors }).items).toMatchObject([
        { supplier: "Northern Works", leadTimeDays: 21 },
      ]);
    },
  );

  test("lead times that disagree are asked about, but a 0 is one that nobody keeps", () => {
    expect(read({ items: ITEMS, terms: terms.replace("40", "30") }).asks).toEqual(["lead-time-source"]);
    expect(readSettled({ items: ITEMS.replace("40", "0"), terms }).items[0].leadTimeDays).toBe(40);
  });
});

describe("stock", () => {
  const net = (stock, answers) =>
    readSettled({ products, terms, stock }, answers).items.map((item) => item.netStock);

  test.each([
    [`Item | Bin | Batch | Quantity \n P-1 | A | 1 | 5 \n P-1 | A | 2 | 5`, 10],
    [`Item | On hand | Reserved | Backorders \n P-1 | 9 | 2 | 3`, 4],
    [`Item | On hand | Reserved | Available \n P-1 | 9 | 2 | 7`, 7],
    [`Item | Net stock | Backorders \n P-1 | 4 | 3`, 4],
    [`Item | Status | Qty \n P-1 | Available | 5 \n P-1 | Quarantine | 50`, 5],
    [
      `Item | Bin | On hand | Safety stock | Stock value \n P-1 | A | 5 | 70 | 500 \n P-1 | Total | 5 | 70 | 500`,
      5,
    ],
  ])("%s", (stock, expected) => expect(net(stock)).toEqual([expected, 0]));

  test("counts on several days, repeated rows and an outline are asked about", () => {
    expect(
      net(`Item | Date | On hand \n P-1 | 2026-12-20 | 5 \n P-1 | 2026-12-13 | 9`, {
        "stock-dates": "the latest",
      }),
    ).toEqual([5, 0]);
    expect(
      net(`Item | Bin | On hand \n P-1 | A | 5 \n P-1 | A | 5`, {
        "repeated-rows.stock.on-hand": "no, count one",
      }),
    ).toEqual([5, 0]);
    expect(
      net(`Item | Bin | On hand \n P-1 | A | 5 \n | B | 2 \n P-2 | A | 1`, { "blank-items.stock": "yes" }),
    ).toEqual([7, 1]);
  });

  test("sites are added up unless the orders name them too", () => {
    const items = `Item | Plant | Demand per day | Lead time (days) | Cost | On hand \n P-1 | N | 2 | 40 | 9 | 3 \n P-1 | S | 1 | 40 | 9 | 4`;
    expect(readSettled({ items }).items).toMatchObject([
      { site: undefined, netStock: 7, demand: { perDay: 3 } },
    ]);
    const orders = `PO | Item | Plant | Due | Qty \n 1 | P-1 | s | 2027-01-25 | 8`;
    const apart = readSettled({ items, orders });
    expect(apart.items.map(({ site, netStock }) => [site, netStock])).toEqual([
      ["N", 3],
      ["S", 4],
    ]);
    expect(apart.records.orders.open[0].item.site).toBe("S");

    const unsited = {
      products,
      terms,
      orders,
      stock: `Item | Plant | On hand \n P-1 | N | 3 \n P-1 | S | 4`,
    };
    expect(read(unsited).asks).toEqual(["sites"]);
    expect(readSettled(unsited, { sites: "share it equally" }).items[0].demand.perDay).toBe(1);
    expect(readSettled(unsited, { sites: "plan all sites together" }).items[0].netStock).toBe(7);
  });
});

describe("figures", () => {
  test("the paper's symbols are read once their units are given", () => {
    const items = `Item | Demand | Lead time | le | h | p | Ke \n A | 7 | 4 | 1 | 14 | 63 | 10`;
    expect(read({ items }).asks.sort()).toEqual(["period.demand", "period.h", "unit.lead-time"]);
    expect(
      readSettled({ items }, { "period.demand": "week", "period.h": "week", "unit.lead-time": "weeks" })
        .items[0],
    ).toMatchObject({
      demand: { perDay: 1 },
      leadTimeDays: 28,
      expeditedLeadTimeDays: 7,
      holdingCostPerDay: 2,
      backorderCostPerDay: 9,
      expediteFee: 10,
    });
  });

  test.each([
    ["Price | Price unit", "250 | 100", { price: 2.5 }],
    ["Price per 100", "250", { price: 2.5 }],
    ["Sales price | Cost per unit", "9 | 4", { price: 4 }],
    ["Standard price | Moving average price", "0 | 4", { price: 4 }],
    ["Cost | Holding cost %", "4 | 20", { holdingRate: 0.2 }],
    ["Cost | Holding cost per year", "4 | 365", { holdingCostPerDay: 1 }],
    ["Cost | Lead time (express) in weeks", "4 | 1", { expeditedLeadTimeDays: 7, leadTimeDays: 40 }],
    [
      "Cost | Service level | MOQ | Pack size",
      "4 | 98% | 50 | 10",
      { serviceTarget: 0.98, minimumOrder: 50, packMultiple: 10 },
    ],
  ])("%s", (headers, cells, expected) => {
    const items = `Item | Daily demand | Lead time (days) | ${headers} \n A | 1 | 40 | ${cells}`;
    expect(readSettled({ items }).items[0]).toMatchObject(expected);
  });

  test("a lead time that no table has can be typed, or taken from an unknown column", () => {
    const items = `Item | Daily demand | Cost | Wait \n A | 1 | 4 | 6`;
    expect(read({ items }, { "lead-time": "soon" }).asks).toEqual(["lead-time"]);
    expect(readSettled({ items }, { "lead-time": "45 days" }).items[0].leadTimeDays).toBe(45);
    expect(readSettled({ items }, { "lead-time": "Wait", "unit.wait": "weeks" }).items[0].leadTimeDays).toBe(
      42,
    );
  });
});

describe("next week's exports", () => {
  const odd = ORDERS.replace("Due date", "Soon | Later").replace(/(2027-01-\d\d)/g, "2026-12-22 | $1");
  const first = read({ items: ITEMS, "orders 50": odd }).mapping;
  const { mapping } = readSettled(
    { items: ITEMS, "orders 50": odd },
    {},
    withTableChange(first, "orders 50", { role: "order lines", columns: { due: "Later" } }),
  );
  const saved = JSON.parse(JSON.stringify(mapping));

  test("are read by header, under any name and in any order", () => {
    const moved = odd
      .split("\n")
      .map((line) => line.split("|").reverse().join("|"))
      .join("\n");
    expect(readSettled({ "orders 51": moved, Sheet1: ITEMS }, {}, saved).open).toEqual(OPEN);
  });

  test("a column that is gone, or holds other things, is asked about until it is answered", () => {
    const renamed = { items: ITEMS.replace("On hand", "Stock"), orders: odd };
    const asked = read(renamed, {}, saved);
    expect(asked.questions).toMatchObject([{ text: expect.stringMatching(/"On hand" of items is gone/) }]);
    expect(read(renamed, {}, asked.mapping).asks).toEqual(asked.asks);
    expect(readSettled(renamed, { [asked.asks[0]]: "Stock" }, saved).items[0].netStock).toBe(1);
    expect(
      read({ items: ITEMS, orders: odd.replace(/2027-01-\d\d/g, "soon") }, {}, saved).questions[0].text,
    ).toMatch(/"Later" of orders now holds/);
  });

  test("a table that is gone is asked about", () => {
    const asked = read({ items: ITEMS }, {}, saved);
    expect(asked.questions[0].text).toMatch(/Last time there was a table orders 50/);
    expect(
      readSettled({ items: ITEMS }, { [asked.asks[0]]: "go on without it" }, saved).mapping.tables,
    ).toHaveLength(1);
  });

  test("a history chosen by hand follows a rolling export", () => {
    const week = (...names) => ({
      items: `Item | Lead time (days) | Cost | ${names.join(" | ")} \n A | 4 | 4 | ${names.map((name) => name.length).join(" | ")}`,
    });
    const chosen = withTableChange(read(week("a", "bb", "ccc")).mapping, "items", {
      role: "demand by period",
      history: { first: "a", last: "ccc" },
    });
    const { mapping } = readSettled(week("a", "bb", "ccc"), { "history-period": "week" }, chosen);
    expect(readSettled(week("bb", "ccc", "dddd"), {}, mapping).items[0].demand.units).toEqual([2, 3, 4]);
  });

  test("a table without a header is mapped by hand", () => {
    const tables = { items: `A | 2 | 40 \n B | 3 | 20` };
    const headless = read(
      tables,
      {},
      withTableChange(read(tables).mapping, "items", { headerRow: 0 }),
    ).mapping;
    const columns = { item: "Column A", demand: "Column B", leadTime: "Column C" };
    const answers = { "period.column-b": "day", "unit.column-c": "days" };
    expect(
      readSettled(tables, answers, withTableChange(headless, "items", { role: "items", columns })).items,
    ).toHaveLength(2);
  });
});
