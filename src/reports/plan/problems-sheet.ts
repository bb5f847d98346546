import { SEVERITIES, type Problem, type Severity } from "../../tables/records";
import { groupBy } from "../../tables/collections";
import { FORMATS, STYLES } from "../look";
import { area, type Sheet } from "../sheet";
import { SheetBuilder } from "../sheet-builder";
import { HEADER_ROW } from "./columns";
import { TITLES } from "../titles";

const ROWS_FOR_A_CAUSE = 1000;

const EFFECTS: Readonly<Record<Severity, string>> = {
  "item left out": "The item has no plan",
  "row left out": "Advice may be wrong",
  "passed over": "No effect",
};

/** Problems by their cause: the worst first, and of those the commonest. */
export function byCause(problems: readonly Problem[]): Problem[][] {
  const rank = ([{ severity }]: readonly Problem[]): number => SEVERITIES.indexOf(severity);
  const groups = groupBy(problems, ({ severity, cause }) => severity + cause).values();
  return [...groups].sort((a, b) => rank(a) - rank(b) || b.length - a.length);
}

export function problemsSheet(problems: readonly Problem[]): Sheet | undefined {
  if (problems.length === 0) return undefined;
  const groups = byCause(problems);
  const cut = groups.some((group) => group.length > ROWS_FOR_A_CAUSE)
    ? ` The first ${ROWS_FOR_A_CAUSE} rows of each cause are listed.`
    : "";
  const sheet = new SheetBuilder(
    "Problems",
    TITLES.problems,
    `Worst first. Mend these in the exports, and plan again.${cut}`,
  );
  sheet.put(HEADER_ROW, 0, ["cause", "effect", "rows"], { ...STYLES.header, rowHeight: 22 });
  groups.forEach((group, i) =>
    sheet.put(HEADER_ROW + 1 + i, 0, [group[0].cause, EFFECTS[group[0].severity], group.length]),
  );
  sheet.style(area(HEADER_ROW + 1, 2, groups.length), { numberFormat: FORMATS.whole });

  const top = HEADER_ROW + groups.length + 2;
  const rows = groups.flatMap((group) => group.slice(0, ROWS_FOR_A_CAUSE));
  sheet.put(top, 0, ["cause", "table", "row", "item", "detail"], { ...STYLES.header, rowHeight: 22 });
  rows.forEach(({ cause, where, item, detail }, i) =>
    sheet.put(top + 1 + i, 0, [cause, where.table, where.row, item, detail]),
  );
  sheet.style(area(top + 1, 2, rows.length), { align: "center" });
  sheet.filter = area(top, 0, rows.length + 1, 5);
  sheet.widths.push(420, 190, 70, 130, 300);
  return sheet.build();
}
