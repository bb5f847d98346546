import { InputError } from "../core/errors";
import { Cancelled, finishInSlices, type Work } from "../core/work";
import { errorCellOf } from "./arguments";
import { CellError, type ResultCell, type Table } from "./cells";

/** The errors that a function may return. Any other in an input, such as #REF!, comes out as #VALUE!. */
const KNOWN_CODES = ["#VALUE!", "#N/A", "#NUM!", "#DIV/0!", "#NULL!"];

/** Excel shows a message for these alone. */
const CODES_WITH_MESSAGE = ["#VALUE!", "#N/A"];

const NOT_FINITE = new CellError(
  "#VALUE!",
  "The result is too large for a cell. Use other units of time or money.",
);

/** Excel on the web never takes a result above 5 MB, and leaves it #BUSY!. The rest is for its envelope. */
const WEB_RESULT_BYTES = 4_500_000;

let isOnTheWeb = false;

/** Excel's page calls this once it knows its host. */
export function limitResultsForTheWeb(): void {
  isOnTheWeb = true;
}

function tooLargeForTheWeb(rowsThatFit: number, rows: number): InputError {
  return new InputError(
    "result",
    `The result has ${rows} rows, but only ${rowsThatFit} fit in the 5 MB that Excel on the web takes from one formula. Use several formulas, write values from the pane, or use desktop Excel.`,
  );
}

function hostError({ code, message }: CellError): CustomFunctions.Error {
  const known = (KNOWN_CODES.includes(code) ? code : "#VALUE!") as CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(known, CODES_WITH_MESSAGE.includes(known) ? message : undefined);
}

/** Excel would show NaN or Infinity inside a table as 0, and JSON has no −0. */
function hostValue(cell: ResultCell): number | string | CustomFunctions.Error {
  if (typeof cell === "string") return cell;
  if (typeof cell === "number") return Number.isFinite(cell) ? cell + 0 : hostError(NOT_FINITE);
  return hostError(cell);
}

/** Reads a function's arguments and starts its calculation. */
type Calculation = () => Table | Work<Table>;

function* forHost(calculate: Calculation): Work<unknown[][]> {
  const result = calculate();
  const rows: unknown[][] = [];
  const table = Array.isArray(result) ? result : yield* result;
  const encoder = isOnTheWeb ? new TextEncoder() : undefined;
  let bytes = 0;
  for (const row of table) {
    const values = row.map(hostValue);
    if (encoder) bytes += encoder.encode(JSON.stringify(values)).length + 1;
    if (bytes > WEB_RESULT_BYTES) throw tooLargeForTheWeb(rows.length, table.length);
    rows.push(values);
    yield;
  }
  return rows;
}

function explain(error: unknown): CellError {
  if (error instanceof Cancelled) return new CellError("#N/A", error.message);
  try {
    return errorCellOf(error);
  } catch {
    return new CellError("#VALUE!", `EXPEDITE failed unexpectedly: ${String(error)}`);
  }
}

/** Runs a function's calculation without blocking Excel, stops when Excel cancels, and hands over the result. */
export async function answer(
  invocation: CustomFunctions.CancelableInvocation | undefined,
  calculate: Calculation,
): Promise<unknown[][]> {
  let cancelled = false;
  if (invocation) invocation.onCanceled = () => (cancelled = true);
  let rows: unknown[][];
  try {
    rows = await finishInSlices(forHost(calculate), { isCancelled: () => cancelled });
  } catch (error) {
    throw hostError(explain(error));
  }
  // A lone error is thrown, not returned: that is the form whose message every host shows.
  if (rows.length === 1 && rows[0].length === 1 && rows[0][0] instanceof CustomFunctions.Error)
    throw rows[0][0];
  return rows;
}
