/* With every header and file name replaced by nonsense, answers alone must lead to the plan of the plain files. */
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Planner } from "../../src/taskpane/plan/planner";
import { fieldLabel } from "../../src/tables/fields";
import { planAsJson, scratchFolder } from "../cli/plan-support";
import { read } from "../support/reading";
import { memoryWorkbook } from "../taskpane/memory-workbook";
import { filesIn } from "./support";

const scratch = scratchFolder();
const step = () => ({ isCancelled: () => false });
const MOST_ROUNDS = 12;
const FOLDERS = [
  "five-exports",
  "bins",
  "sites",
  "reserved",
  "closed-line",
  "sales-in-two-tables",
  "new-item",
];

/** The files of a case under nonsense names, and what each table and column really is. */
function garbled(folder) {
  const word = (...numbers) =>
    `Zq${numbers.map((number) => "bcdfghjklmnpqrstvwxz"[number % 20] + "k".repeat(number / 20)).join("y")}`;
  const plain = filesIn(folder).map((file) => [
    basename(file),
    readFileSync(file, "utf8")
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(",")),
  ]);
  return read(Object.fromEntries(plain)).tables.map((view, t) => {
    const [header, ...rows] = plain[t][1];
    const renamed = (name) => word(t, header.indexOf(name));
    return {
      name: `${word(t)}.csv`,
      text: [header.map(renamed), ...rows].map((row) => row.join(",")).join("\n"),
      role: view.role,
      columns: Object.fromEntries(
        Object.entries(view.columns).map(([field, name]) => [field, renamed(name)]),
      ),
      history: view.history && { first: renamed(view.history.first), last: renamed(view.history.last) },
    };
  });
}

const FIELD_ASKED = { "lead-time": "leadTime", stock: "onHand", "item-column": "item" };
const ALSO = { quantity: ["issued", "openQuantity"], date: ["orderDate"] };
const UNITS = { unit: "days", period: "day", "history-period": "month" };

/** The answer of a user who knows their own tables. It must be among the choices. */
function answerTo({ id, text, choices, several }, tables) {
  const [topic, , slug] = id.split(".");
  const own = tables.find(({ name }) => text.includes(name));
  if (topic === "role") return own.role;
  if (topic in UNITS) return UNITS[topic];
  if (topic.endsWith("-period")) return own.history[topic.split("-")[0]];
  if (topic === "further-columns")
    return several.filter((header) => Object.values(own.columns).includes(header)).join("+") || "none";
  if (topic === "meaning") {
    const [field] = Object.entries(own.columns).find(([, header]) => text.includes(`"${header}"`)) ?? [];
    return field ? fieldLabel(field) : choices[0];
  }
  const field = topic === "column" ? slug : (FIELD_ASKED[topic] ?? topic);
  const headers = [own ?? [], tables]
    .flat()
    .flatMap(({ columns }) => [field, ...(ALSO[field] ?? [])].flatMap((name) => columns[name] ?? []));
  return (
    headers.find((header) => choices.includes(header)) ?? choices.find((choice) => choice === "not known")
  );
}

async function answerAll(tables, questionsNow, answer) {
  let questions = await questionsNow();
  for (let round = 0; round < MOST_ROUNDS && questions.length > 0; round++) {
    for (const question of questions) {
      const choice = answerTo(question, tables);
      if (!question.several) expect(question).toMatchObject({ choices: expect.arrayContaining([choice]) });
      await answer(question.id, choice);
    }
    questions = await questionsNow();
  }
  expect(questions).toEqual([]);
}

const gistOf = ({ items, expedite }) => ({
  items: items.map(
    ({ item, site, demandPerDay, leadTimeDays, price, netStock, reorderPoint, orderNow, onOrder }) => [
      item,
      site,
      demandPerDay,
      leadTimeDays,
      price,
      netStock,
      reorderPoint,
      orderNow,
      onOrder,
    ],
  ),
  expedite: expedite.map(({ order, units, saving }) => [order, units, saving]),
});

describe.each(FOLDERS)("%s under nonsense headers", (name) => {
  const folder = join(__dirname, name);

  test("on the command line", async () => {
    const tables = garbled(folder);
    const args = tables.map((table) => scratch(table.name, table.text));
    await answerAll(
      tables,
      async () => (await planAsJson(...args)).questions,
      (id, choice) => args.push(`--answer=${id}=${choice}`),
    );
    expect(gistOf(await planAsJson(...args))).toEqual(gistOf(await planAsJson(...filesIn(folder))));
  });

  test("in the pane, whose saved setup then needs no question", async () => {
    const tables = garbled(folder);
    const workbook = memoryWorkbook({});
    const planner = new Planner(workbook);
    planner.setAsOf("2026-12-21");
    await planner.openFiles(
      tables.map((table) => new File([table.text], table.name)),
      step,
    );
    await answerAll(
      tables,
      () => planner.state.reading.questions,
      (id, choice) => planner.answer(id, choice, step),
    );
    expect(await planner.write(step)).toMatch(/planned/);
    const setup = scratch("setup.json", workbook.settings["expedite.plan.setup"]);
    const result = await planAsJson(
      ...tables.map((table) => scratch(table.name, table.text)),
      "--setup",
      setup,
    );
    expect(gistOf(result)).toEqual(gistOf(await planAsJson(...filesIn(folder))));
  });
});
