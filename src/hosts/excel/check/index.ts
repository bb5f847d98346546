/* "Check this Excel": tries, on a sheet of its own, what no imitation of Excel can show. */
import type { Supervisor } from "../../../core/work";
import { area } from "../../../reports/sheet";
import { DAYS_TO_1904, monthStart } from "../../../tables/calendar";
import type { Cell } from "../../../tables/grid";
import type { HostCheck } from "../../../taskpane/functions-screen";
import { messageOf } from "../../../taskpane/ui/task";
import { writeSheets } from "../../../taskpane/workbook/write";
import { batch } from "../batch";
import { excelWorkbook } from "../excel-workbook";
import { rangeOf } from "../format";
import { PROBES, type Locals, type Probe } from "./probes";
import { COLUMNS, ERRORS_ROW, KEPT, SERIES, TABLE, checkSheet, rowOf } from "./sheet";

/** Add-in functions answer in their own time, and no event in ExcelApi 1.9 tells when all have. */
const [READINGS, MILLISECONDS_BETWEEN] = [40, 500];

interface Verdict {
  readonly name: string;
  /** Absent for a pass. */
  readonly failure?: string;
  /** True if the cells may still be calculating. */
  readonly open?: boolean;
}

function agrees(found: Cell, expected: Cell): boolean {
  return typeof found === "number" && typeof expected === "number"
    ? Math.abs(found - expected) < 1e-6
    : found === expected;
}

function judge(probe: Probe, row: number, cells: Cell[][], locals: Locals): Verdict {
  const [down, across] = probe.offset ?? [0, 0];
  const expected = probe.expected(locals);
  const found = expected.map((_, i) => cells[row + down + i][COLUMNS.entries + across]);
  if (found.every((cell, i) => agrees(cell, expected[i]))) return { name: probe.name };
  const [wanted, got] = [expected, found].map((list) => list.map((cell) => JSON.stringify(cell)).join(", "));
  return {
    name: probe.name,
    failure: `Expected ${wanted}, found ${got}. ${probe.advice}`,
    open:
      probe.laterInput !== undefined ||
      (typeof cells[row][COLUMNS.entries] === "string" && typeof found[0] === "string"),
  };
}

/** Reads the sheet until the probes have their answers, or time is up. */
async function awaitVerdicts(
  sheet: string,
  probes: readonly Probe[],
  supervisor: Supervisor,
): Promise<Verdict[]> {
  const millennium = monthStart(2000, 1) - ((await excelWorkbook.usesDates1904()) ? DAYS_TO_1904 : 0);
  for (let reading = 1; ; reading++) {
    const cells = await excelWorkbook.read({
      sheet,
      area: area(0, 0, rowOf(PROBES.length), COLUMNS.entries + 4),
    });
    const [, valueError, divisionError] = cells[ERRORS_ROW];
    const locals = { valueError, divisionError, millennium };
    const verdicts = probes.map((probe) => judge(probe, rowOf(PROBES.indexOf(probe)), cells, locals));
    // After a cancel the sheet stays, and the report says how far Excel had come.
    if (reading === READINGS || supervisor.isCancelled() || !verdicts.some(({ open }) => open))
      return verdicts;
    supervisor.onProgress?.(reading / READINGS);
    await new Promise((resolve) => setTimeout(resolve, MILLISECONDS_BETWEEN));
  }
}

function onSheet<Result>(sheet: string, work: (worksheet: Excel.Worksheet) => () => Result): Promise<Result> {
  return batch(async (context) => {
    const result = work(context.workbook.worksheets.getItem(sheet));
    await context.sync();
    return result();
  }, true);
}

async function checkCells(sheet: string, supervisor: Supervisor): Promise<Verdict[]> {
  const changing = PROBES.filter(({ laterInput }) => laterInput !== undefined);
  const steady = await awaitVerdicts(
    sheet,
    PROBES.filter((probe) => !changing.includes(probe)),
    supervisor,
  );
  await onSheet(sheet, (worksheet) => {
    for (const probe of changing)
      rangeOf(worksheet, area(rowOf(PROBES.indexOf(probe)), COLUMNS.inputs)).formulas = [[probe.laterInput]];
    return () => undefined;
  });
  return [...steady, ...(await awaitVerdicts(sheet, changing, supervisor))];
}

async function chartFailure(sheet: string): Promise<string | undefined> {
  const names = await onSheet(sheet, (worksheet) => {
    const series = worksheet.charts.getItemAt(0).series.load("items/name");
    return () => series.items.map(({ name }) => name).join();
  });
  return names === SERIES ? undefined : `Its lines are "${names}", not "${SERIES}". Do not trust the charts.`;
}

async function filterFailure(sheet: string): Promise<string | undefined> {
  await onSheet(sheet, (worksheet) => {
    worksheet.autoFilter.apply(rangeOf(worksheet, TABLE), 0, { filterOn: "Values", values: [KEPT] });
    return () => undefined;
  });
  const filtered = (await excelWorkbook.outline()).find(({ name }) => name === sheet)?.filtered;
  const hidden = await excelWorkbook.hiddenRows({ sheet, area: TABLE });
  return filtered && hidden.join() === "2"
    ? undefined
    : "The hidden row was not seen. Clear filters before you plan.";
}

export const checkExcel: HostCheck = async (step) => {
  const missing = new Set<string>();
  const [sheet] = await writeSheets(excelWorkbook, [checkSheet()], step("Writing"), (part) =>
    missing.add(part),
  );
  const verdicts: Verdict[] = [
    ...(await checkCells(sheet, step("Waiting for Excel to calculate"))),
    {
      name: "Formats, frozen panes, filter and colour scale",
      failure: [...missing]
        .filter((part) => part !== "the chart")
        .map((part) => `Excel refused ${part}.`)
        .join(" "),
    },
    { name: "A chart has the lines it was given", failure: await chartFailure(sheet).catch(messageOf) },
    { name: "Rows hidden by a filter are seen", failure: await filterFailure(sheet).catch(messageOf) },
  ];
  const { platform, version } = Office.context.diagnostics;
  const passed = verdicts.filter(({ failure }) => !failure).length;
  const summary = `${passed} of ${verdicts.length} checks pass.`;
  const lines = verdicts.map(({ name, failure }) => (failure ? `FAIL ${name}: ${failure}` : `pass ${name}`));
  return {
    summary: `${summary} You can delete the sheet "${sheet}".`,
    report: [
      `Excel ${version} on ${String(platform)}, ${Office.context.displayLanguage}`,
      summary,
      ...lines,
      navigator.userAgent,
    ].join("\n"),
  };
};
