import { readFileSync } from "node:fs";
import { replayCommand } from "../../src/cli/plan";
import { readFile } from "../../src/tables/files";
import { monthlyItems } from "../support/histories";
import { scratchFolder } from "./plan-support";

const file = scratchFolder();

async function run(...args) {
  const months = Array.from(
    { length: 24 },
    (_, i) => `${2024 + Math.floor(i / 12)}-${String((i % 12) + 1).padStart(2, "0")}`,
  );
  const rows = monthlyItems(16, 24).map(({ code, demand }) => [code, 20, ...demand.units]);
  const history = file("history.csv", [["Item", "Unit cost", ...months], ...rows].join("\n"));
  const out = [];
  const status = await replayCommand([history, "--as-of", "2026-01-05", ...args], {
    log: (text) => out.push(text),
    error: () => undefined,
  });
  return { status, out: out.join("\n"), held: rows.flatMap((row) => row.slice(-8)).reduce((a, b) => a + b) };
}

test("replay asks as plan does, and then gives JSON, text and sheets", async () => {
  expect(await run()).toMatchObject({
    status: 2,
    out: expect.stringMatching(/No replay yet.*--answer "lead-time=3 months"/s),
  });
  const { status, out, held } = await run(
    "--answer",
    "lead-time=1 month",
    "--json",
    "--out",
    file("replay.xlsx"),
  );
  const figures = {
    cost: expect.any(Number),
    fillRate: expect.any(Number),
    stockValue: expect.any(Number),
    demanded: held,
  };
  expect([status, JSON.parse(out)]).toMatchObject([
    0,
    {
      policies: { textbook: figures, never: figures, habit: figures, optimal: figures },
      promised: { cost: expect.any(Number), fillRate: expect.any(Number) },
      halfLife: null,
      heldOut: { from: "2025-05-01" },
    },
  ]);
  const [first] = await readFile("replay.xlsx", readFileSync(file("replay.xlsx")));
  expect(first.cells[2][0]).toBe(JSON.parse(out).summary);
  expect((await run("--answer", "lead-time=1 month")).out).toMatch(
    /textbook .*\n.*never .*\n.*habit .*\n.*optimal /,
  );
});
