import { PRINTED_CASES } from "../../core/appendix/study";
import { USUAL_ROOM, workingSheet } from "../../reports/working";
import { xlsxOf } from "../../reports/xlsx";

export const READY_WORKING = "working.xlsx";

/** The file that the help page links: the first case of Table 5, which is the manual's example. */
export function readyWorking(): Promise<Uint8Array> {
  const [source] = PRINTED_CASES.filter(({ table }) => table === 5);
  return xlsxOf([workingSheet(source.point, USUAL_ROOM, source)]);
}
