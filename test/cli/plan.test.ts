import { execFileSync } from "node:child_process";
import { existsSync, linkSync, mkdirSync, readFileSync, readdirSync } from "node:fs";
import readExcelFile from "read-excel-file/node";
import { writeOutputs } from "../../src/cli/files";
import { planArguments } from "../../src/cli/plan-arguments";
import { answerFlag } from "../../src/cli/question-text";
import { UsageError } from "../../src/cli/usage-error";
import { planAsJson, runPlan, scratchFolder } from "./plan-support";

const file = scratchFolder();
const ITEMS = "Item,Demand per day,Lead time (days),Unit cost,On hand\n=A1,1,40,100,4\n007,2,20,10,0\n";
const ORDERS = "Order,Item,Due date,Open quantity\nPO-1,=A1,2027-01-25,80\nPO-2,007,2026-12-19,5\n";
const NO_UNIT = ITEMS.replace(" (days)", "");

async function leadTimeQuestion() {
  const [{ id, choices }] = (await planAsJson(file("items.csv", NO_UNIT))).questions;
  return { id, weeks: choices.find((choice) => /week/.test(choice)) };
}

test("prints the tables, the lists and the assumptions", async () => {
  const { status, out } = await runPlan(file("items.csv", ITEMS), file("orders.csv", ORDERS));
  expect(status).toBe(0);
  expect(out).toMatch(/orders\.csv.*2 items planned.*Expedite.*PO-1.*Chase.*PO-2.*placeholder/is);
});

test("the workbook keeps codes as text, and is passed over when it is given back", async () => {
  const inputs = [file("items.csv", ITEMS), file("orders.csv", ORDERS)];
  const first = await planAsJson(...inputs, "--out", file("plan.xlsx"));
  const cells = (await readExcelFile(file("plan.xlsx"))).flatMap(({ data }) => data.flat());
  expect(cells).toEqual(expect.arrayContaining(["=A1", "007", "PO-1"]));
  expect(await planAsJson(...inputs, file("plan.xlsx"))).toEqual(first);
  await expect(runPlan(file("plan.xlsx"))).rejects.toThrow(/only an earlier plan/);
});

test("two files of one name are both read", async () => {
  for (const folder of ["a", "b"]) mkdirSync(file(folder));
  const { expedite } = await planAsJson(file("a/export.csv", ITEMS), file("b/export.csv", ORDERS));
  expect(expedite.map(({ order }) => order)).toContain("PO-1");
});

describe("questions", () => {
  test("an open one gives no plan, and leaves an earlier output as it was", async () => {
    const { status, out } = await runPlan(
      file("items.csv", NO_UNIT),
      "--json",
      "--out",
      file("plan.xlsx", "old"),
    );
    expect(status).toBe(2);
    expect(JSON.parse(out)).toEqual({
      questions: [expect.anything()],
      items: [],
      expedite: [],
      chase: [],
      problems: [],
    });
    expect(readFileSync(file("plan.xlsx"), "utf8")).toBe("old");
  });

  test("a setup is saved while they are open, and keeps the answers for the next export", async () => {
    const { id, weeks } = await leadTimeQuestion();
    const setup = file("setup.json");
    const asked = await runPlan(file("items.csv"), "--save-setup", setup);
    expect([asked.status, existsSync(setup)]).toEqual([2, true]);
    expect(asked.out).toContain(answerFlag(id, weeks));
    await runPlan(file("items.csv"), "--setup", setup, "--save-setup", setup, "--answer", `${id}=${weeks}`);
    const { items } = await planAsJson(file("next week.csv", NO_UNIT), "--setup", setup);
    expect(items.find(({ item }) => item === "007").leadTimeDays).toBe(140);
  });

  test("an answer that is no choice leaves its question open, and says so", async () => {
    const { id } = await leadTimeQuestion();
    expect(await runPlan(file("items.csv"), "--answer", `${id}=a=b`)).toMatchObject({
      status: 2,
      remarks: expect.stringContaining(`"a=b" is not one of the answers to ${id}`),
    });
  });

  test("an answer to no question is an error, once none is open", async () => {
    const { id, weeks } = await leadTimeQuestion();
    const args = [file("items.csv"), "--answer", "colour=red"];
    expect((await runPlan(...args)).status).toBe(2);
    await expect(runPlan(...args, "--answer", `${id}=${weeks}`)).rejects.toThrow(
      new RegExp(`"colour".*${id}`),
    );
  });

  const withShell = process.platform === "win32" ? test.skip : test;
  withShell.each(["days", "working days", "S+W", `5" (it's $HOME) *`, "a;b & c"])(
    "a shell takes %s as printed",
    (choice) => {
      const script = `printf '%s\\n' ${answerFlag("id", choice)}`;
      expect(execFileSync("sh", ["-c", script], { encoding: "utf8" })).toBe(`--answer\nid=${choice}\n`);
    },
  );
});

test.each([
  ["", /Give the exports/],
  ["missing.csv", /Cannot read .*missing.csv: there is no such file/],
  ["items.csv link.xlsx", /given twice/],
  ["items.csv --out link.xlsx", /also an input/],
  ["items.csv --save-setup items.csv", /also an input/],
  ["--save-setup orders.csv items.csv", /exists and is not a setup/],
  ["items.csv --out a.xlsx --save-setup a.xlsx", /a file of its own/],
  ["items.csv --out orders.csv", /must end in .xlsx/],
  ["items.csv --out nowhere/a.xlsx", /Cannot write/],
  ["items.csv --out a.xlsx --out b.xlsx", /given twice/],
  ["items.csv --setup orders.csv", /orders.csv: /],
  ["items.csv --answer days", /must be ID=CHOICE/],
  ["items.csv --answer a=1 --answer a=2", /both "1" and "2"/],
])("refuses, and changes nothing: plan %s", async (line, message) => {
  linkSync(file("items.csv", ITEMS), file("link.xlsx"));
  file("orders.csv", ORDERS);
  const run = runPlan(...(line.match(/\S+/g) ?? []).map((word) => (word.includes(".") ? file(word) : word)));
  await expect(run).rejects.toThrow(message);
  await expect(run).rejects.toBeInstanceOf(UsageError);
  expect(readdirSync(file("")).map((name) => readFileSync(file(name), "utf8"))).toEqual([
    ITEMS,
    ITEMS,
    ORDERS,
  ]);
});

test.each(["21.12.2026", "2026-02-30", "0226-12-21"])("refuses --as-of %s", (date) => {
  expect(() => planArguments(["items.csv", "--as-of", date])).toThrow(/must be a date/);
});

test("if one output cannot be written, no other is replaced and nothing is left behind", () => {
  const outputs = [file("plan.xlsx", "old"), file("nowhere/setup.json")].map((path) => ({
    path,
    content: "new",
  }));
  expect(() => writeOutputs(outputs)).toThrow(/Cannot write/);
  expect(readdirSync(file(""))).toEqual(["plan.xlsx"]);
  expect(readFileSync(file("plan.xlsx"), "utf8")).toBe("old");
});
