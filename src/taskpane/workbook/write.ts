import { Cancelled, checkpoint, type Supervisor } from "../../core/work";
import { isFormula, type Sheet, type SheetCell } from "../../reports/sheet";
import { TITLES } from "../../reports/titles";
import { withWorkbookDates } from "./dates";
import { WorkbookError, type NewSheet, type Workbook } from "./workbook";

/** Far below the 5 MB that Excel on the web takes in one request, and quick enough to keep Cancel working. */
const BLOCK_BYTES = 250_000;
const BYTES_PER_CELL = 25;
/** The most that JSON needs for one character. */
const BYTES_PER_CHARACTER = 6;
/** A block is sent as a rectangle, so each short row is padded with nulls. */
const BYTES_PER_PADDING = 5;
/** A row that a formula will spill into has no cells, but still has formats to write. */
const BLOCK_ROWS = 1_000;

const NAME_ATTEMPTS = 5;

function bytesOf(cell: SheetCell): number {
  const text = isFormula(cell) ? cell.formula : typeof cell === "string" ? cell : "";
  return BYTES_PER_CELL + text.length * BYTES_PER_CHARACTER;
}

function* blocksOf(sheet: Sheet): Generator<{ first: number; rows: (readonly SheetCell[])[] }> {
  let rows: (readonly SheetCell[])[] = [];
  let [bytes, widest] = [0, 0];
  for (let index = 0; index < sheet.size.rows; index++) {
    const row = index === 0 ? [TITLES.incomplete] : (sheet.cells[index] ?? []);
    rows.push(row);
    for (const cell of row) bytes += bytesOf(cell);
    widest = Math.max(widest, row.length);
    const full =
      rows.length === BLOCK_ROWS || bytes + rows.length * widest * BYTES_PER_PADDING >= BLOCK_BYTES;
    if (!full && index + 1 < sheet.size.rows) continue;
    yield { first: index + 1 - rows.length, rows };
    [rows, bytes, widest] = [[], 0, 0];
  }
}

/** Adds the sheet as "Name", or else "Name 2" and so on. Chart sheets take names without being listed. */
async function addUnderFreeName(
  workbook: Workbook,
  sheet: Sheet,
): Promise<{ name: string; added: NewSheet }> {
  const taken = new Set((await workbook.sheetNames()).map((name) => name.toLowerCase()));
  for (let number = 1, attempts = 0; attempts < NAME_ATTEMPTS; number++) {
    const name = number === 1 ? sheet.name : `${sheet.name} ${number}`;
    if (taken.has(name.toLowerCase())) continue;
    const added = await workbook.addSheet(name, sheet);
    if (added) return { name, added };
    attempts++;
  }
  throw new WorkbookError(
    `No free name was found for the sheet "${sheet.name}". Rename some sheets, then try again.`,
  );
}

/**
 * Writes new sheets, all or none, and returns their names. After a failure or a cancel they are
 * removed; one that cannot be is named in the error. A format or chart that the host refuses is no
 * failure: `onMissing` hears of it.
 */
export async function writeSheets(
  workbook: Workbook,
  sheets: readonly Sheet[],
  supervisor: Supervisor,
  onMissing?: (part: string, sheet: string) => void,
): Promise<string[]> {
  const written: { name: string; added: NewSheet }[] = [];
  const allRows = sheets.reduce((total, sheet) => total + sheet.size.rows, 0);
  let rowsDone = 0;
  try {
    for (const sheet of sheets) {
      await checkpoint(supervisor);
      const entry = await addUnderFreeName(workbook, sheet);
      written.push(entry);
      for (const { first, rows } of blocksOf(await withWorkbookDates(workbook, sheet))) {
        await entry.added.writeRows(first, rows);
        supervisor.onProgress?.((rowsDone += rows.length) / allRows);
        await checkpoint(supervisor);
      }
      await entry.added.format((part) => onMissing?.(part, entry.name));
    }
    await checkpoint(supervisor);
    for (const [i, { added }] of written.entries()) await added.writeRows(0, [sheets[i].cells[0]]);
  } catch (error) {
    const left: string[] = [];
    for (const { name, added } of written) await added.remove().catch(() => left.push(`"${name}"`));
    if (left.length === 0) throw error;
    const cause = error instanceof Cancelled ? "Cancelled." : (error as Error).message;
    throw new WorkbookError(
      `${cause} The unfinished ${left.join(" and ")} could not be removed: please delete it.`,
    );
  }
  // The sheets are whole, so failing to bring one to the front is no reason to report a failure.
  await written[0]?.added.show().catch(() => undefined);
  return written.map(({ name }) => name);
}
