import { Cancelled } from "../../src/core/work";
import { entryOf, readCost } from "../../src/taskpane/plan/costs";
import { Planner } from "../../src/taskpane/plan/planner";
import { obstacleIn } from "../../src/taskpane/plan/state";
import { KEYS } from "../../src/taskpane/plan/store";
import { ASKING_FILES, AS_OF, ITEMS, ORDERS, csvFile, withHeader } from "./exports";
import { memoryWorkbook } from "./memory-workbook";

const step = () => ({ isCancelled: () => false });
const fileOf = (entry) => new File([csvFile(entry).buffer], entry[0]);
const namesIn = (planner) => planner.state.reading.tables.map((table) => table.name);

async function started(sheets, settings) {
  const workbook = memoryWorkbook(sheets, settings);
  const planner = new Planner(workbook);
  planner.setAsOf(AS_OF);
  await planner.start(step);
  return { workbook, planner };
}

async function inUse(sheets = { Items: ITEMS, Orders: ORDERS }, settings) {
  const session = await started(sheets, settings);
  await session.planner.useWorkbook(step);
  return session;
}

describe("the saved setup", () => {
  test("opening the screen reads and saves nothing in a workbook that has none", async () => {
    const { workbook } = await started({ Items: ITEMS });
    expect([workbook.reads, workbook.settings]).toEqual([[], {}]);
  });

  test("next week it needs no click but Write, and the last plan's sheets are not read", async () => {
    const { workbook, planner } = await inUse();
    await planner.setCost("fee", { unit: "amount", text: "7,5" });
    await planner.write(step);
    const next = await started(workbook.sheets, workbook.settings);
    expect([namesIn(next.planner), next.planner.state.settings]).toEqual([
      ["Items", "Orders"],
      { fee: { amount: 7.5 } },
    ]);
    const ours = next.workbook.reads.filter(({ sheet }) => !["Items", "Orders"].includes(sheet));
    expect(new Set(ours.map(({ area }) => area.rows * area.columns))).toEqual(new Set([2]));
    expect(await next.planner.write(step)).toMatch(/^3 items planned/);
  });

  test("a column that changes after the reading stops the plan with a question", async () => {
    const { workbook, planner } = await inUse();
    workbook.sheets.Items.cells = withHeader(ITEMS, "On hand", "Stock");
    await expect(planner.write(step)).rejects.toThrow("No plan was written. 1 question to answer.");
    expect(Object.keys(workbook.sheets)).toEqual(["Items", "Orders"]);
    await planner.answer(planner.state.reading.questions[0].id, "Stock", step);
    expect(await planner.write(step)).toMatch(/^3 items planned/);
  });

  test.each([
    [KEYS.setup, '{"version":1,"mapp', 2],
    [KEYS.setup, '{"version":3}', 2],
    [KEYS.sources, '{"version":2}', 1],
  ])("%s of %s is kept until the user says otherwise", async (key, text, version) => {
    const { workbook, planner } = await inUse(undefined, { [key]: text });
    await planner.write(step);
    expect([typeof planner.store.unreadable, workbook.settings]).toEqual(["string", { [key]: text }]);
    await planner.replaceSaved();
    expect(JSON.parse(workbook.settings[key]).version).toBe(version);
  });

  test("a setup that could not be loaded at first is loaded before anything is saved", async () => {
    const first = await inUse();
    await first.planner.setCost("minimumSaving", { unit: "plain", text: "50" });
    const planner = new Planner(first.workbook);
    jest.spyOn(first.workbook, "loadSetting").mockRejectedValueOnce(new Error("A cell is being edited."));
    await expect(planner.start(step)).rejects.toThrow("being edited");
    await planner.useWorkbook(step);
    expect(JSON.parse(first.workbook.settings[KEYS.setup]).settings).toEqual({ minimumSaving: 50 });
  });

  test("a failure to save is kept to be shown, and the next change tries again", async () => {
    const { workbook, planner } = await started({ Items: ITEMS });
    jest.spyOn(workbook, "saveSetting").mockRejectedValueOnce(new Error("The workbook is read-only."));
    await planner.useWorkbook(step);
    expect(planner.store.failure).toBe("The workbook is read-only.");
    await planner.setCost("fee", { unit: "share", text: "8" });
    expect([planner.store.failure, Object.keys(workbook.settings)]).toEqual([undefined, Object.values(KEYS)]);
  });

  test("an imported setup brings its columns and costs, and a damaged one changes nothing", async () => {
    const first = await inUse();
    await first.planner.changeTable("Items", { columns: { onHand: "Expedite fee" } }, step);
    await first.planner.setCost("holding", { unit: "share", text: "7" });
    const { planner } = await inUse();
    await planner.importSetup(first.workbook.settings[KEYS.setup], step);
    await expect(planner.importSetup("{", step)).rejects.toThrow();
    expect(planner.state.settings).toEqual({ holding: { share: 0.07 } });
    expect(planner.state.reading.records.items.map((item) => item.netStock)).toEqual([10, 50, 10]);
  });
});

describe("the sample", () => {
  test("it is planned alone, and leaves the user's setup as it was", async () => {
    const { workbook, planner } = await inUse();
    const saved = { ...workbook.settings };
    await planner.trySample(step);
    await planner.setCost("fee", { unit: "share", text: "50" });
    await planner.write(step);
    expect(namesIn(planner).filter((name) => !name.startsWith("Sample"))).toEqual([]);
    expect(workbook.settings).toEqual(saved);
    await planner.useWorkbook(step);
    expect([namesIn(planner), planner.state.settings]).toEqual([["Items", "Orders"], {}]);
  });

  test("a workbook with nothing else gives one copy of it, still as the sample", async () => {
    const { workbook, planner } = await started();
    await planner.trySample(step);
    const once = namesIn(planner);
    await planner.trySample(step);
    await planner.useWorkbook(step);
    expect([namesIn(planner), workbook.settings]).toEqual([once.map((name) => `${name} 2`), {}]);
  });
});

describe("files", () => {
  test("one of the same name replaces the earlier, a damaged one spoils no other, and any can be removed", async () => {
    const { planner } = await started();
    await planner.openFiles([fileOf(["items.csv", ITEMS.slice(0, 3)])], step);
    const opened = [
      new File(["PK\x03\x04\0\0\0\0 cut"], "bad.xlsx"),
      fileOf(["items.csv", ITEMS]),
      fileOf(["orders.csv", ORDERS]),
    ];
    await expect(planner.openFiles(opened, step)).rejects.toThrow(/^bad\.xlsx is damaged/);
    expect([namesIn(planner), planner.state.reading.records.items.length]).toEqual([
      ["items.csv", "orders.csv"],
      3,
    ]);
    await planner.keepOnly({ ...planner.state.sources, files: ["items.csv"] }, step);
    expect([namesIn(planner), obstacleIn(planner.state)]).toEqual([["items.csv"], undefined]);
  });

  test("opened one by one they are understood as they are together", async () => {
    const [apart, together] = [await started(), await started()];
    for (const entry of ASKING_FILES) await apart.planner.openFiles([fileOf(entry)], step);
    await together.planner.openFiles(ASKING_FILES.map(fileOf), step);
    const dataOf = ({ planner }) => ({ ...planner.state.reading, sourcesOf: undefined });
    expect(dataOf(apart)).toEqual(dataOf(together));
  });

  test("last week's file is asked for, and its orders are not dropped in silence", async () => {
    const { workbook, planner } = await inUse({ Items: ITEMS });
    await planner.openFiles([fileOf(["orders.csv", ORDERS])], step);
    const next = (await started(workbook.sheets, workbook.settings)).planner;
    expect([next.state.sources.files, obstacleIn(next.state)]).toEqual([
      ["orders.csv"],
      "1 question to answer.",
    ]);
    await next.openFiles([fileOf(["orders week 2.csv", ORDERS])], step);
    expect([next.state.sources.files, obstacleIn(next.state)]).toEqual([["orders week 2.csv"], undefined]);
  });
});

test("a cancelled reading changes nothing", async () => {
  const { workbook, planner } = await started({ Items: ITEMS });
  const before = planner.state;
  await expect(planner.useWorkbook(() => ({ isCancelled: () => true }))).rejects.toThrow(Cancelled);
  expect([planner.state, workbook.settings]).toEqual([before, {}]);
});

test("a cost that is not sound stops the plan, and an empty one is the placeholder again", async () => {
  const { planner } = await inUse();
  await planner.setCost("shortage", { unit: "timeInStock", text: "98%" });
  await planner.setCost("shortage", { unit: "timeInStock", text: "100" });
  await expect(planner.write(step)).rejects.toThrow("1 cost to mend.");
  await planner.setCost("shortage", { unit: "fillRate", text: "" });
  expect([planner.state.settings, obstacleIn(planner.state)]).toEqual([{}, undefined]);
});

test.each([
  ["holding", { share: 0.07 }, "7"],
  ["fee", { amount: 1.125 }, "1.1250"],
  ["shortage", { timeInStock: 0.995 }, "99.5"],
  ["minimumSaving", 20, "20"],
])("%s of %j is shown as %s, and read back", (name, value, text) => {
  expect([entryOf(name, value).text, readCost(name, entryOf(name, value))]).toEqual([text, { value }]);
});

test("a replay that is cancelled midway writes nothing, and shows no result", async () => {
  const { workbook, planner } = await started();
  await planner.trySample(step);
  const before = Object.keys(workbook.sheets);
  const cancelling = (activity) => ({ isCancelled: () => activity === "Replaying" });
  await expect(planner.replay(cancelling)).rejects.toThrow(Cancelled);
  expect([Object.keys(workbook.sheets), planner.replayed]).toEqual([before, undefined]);
});
