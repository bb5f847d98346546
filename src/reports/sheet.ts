import { NAMESPACE } from "../functions/metadata";
import { area, type Area } from "../tables/area";
import { columnName } from "../tables/grid";

export { area, type Area };

/** A formula in English, with its leading "=". Nothing else is ever written as one. */
export interface Formula {
  readonly formula: string;
}

/** A string is always text, whatever it looks like. Null leaves the cell empty. */
export type SheetCell = string | number | Formula | null;

export interface Style {
  readonly bold?: boolean;
  readonly fontSize?: number;
  readonly colour?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  readonly wrap?: boolean;
  readonly numberFormat?: string;
  /** In pixels, for the area's rows. */
  readonly rowHeight?: number;
}

export interface ColourScale {
  readonly area: Area;
  readonly lowest: string;
  readonly highest: string;
}

export interface Series {
  readonly name: string;
  readonly x: Area;
  readonly y: Area;
  /** A line or a dashed line without markers, or markers alone. By default it is a line with markers. */
  readonly look?: "line" | "points" | "dashed";
  /** As #RRGGBB. */
  readonly colour?: string;
}

/** Lines through (x, y) points. A sheet must be complete without it: not every host draws charts. */
export interface Chart {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly series: readonly Series[];
  /** The number formats of the axes. By default they follow the cells. */
  readonly xFormat?: string;
  readonly yFormat?: string;
  /** The lowest and the highest value on the y axis. */
  readonly yRange?: readonly [number, number];
  readonly place: Area;
}

/** The description of a sheet, which any host can write. Its first cell is its title. */
export interface Sheet {
  readonly name: string;
  readonly cells: readonly (readonly SheetCell[])[];
  /** The rows and columns in use, with the room that formulas spill into. */
  readonly size: { readonly rows: number; readonly columns: number };
  /** Applied in order. */
  readonly styles: readonly { readonly area: Area; readonly style: Style }[];
  /** In pixels. */
  readonly columnWidths: readonly number[];
  readonly frozen?: { readonly rows: number; readonly columns: number };
  /** A header row and the rows under it. */
  readonly filter?: Area;
  readonly colourScales: readonly ColourScale[];
  readonly charts: readonly Chart[];
}

/** Values can be shared with people who lack the add-in; formulas follow their input cells. */
export type Output = "values" | "formulas";

export function isFormula(cell: SheetCell): cell is Formula {
  return typeof cell === "object" && cell !== null;
}

/** An area in A1 notation, such as B2:C5, or $B$2:$C$5 with `anchor` "$". */
export function address({ row, column, rows, columns }: Area, anchor: "" | "$" = ""): string {
  const cell = (r: number, c: number): string => `${anchor}${columnName(c)}${anchor}${r + 1}`;
  return rows * columns === 1
    ? cell(row, column)
    : `${cell(row, column)}:${cell(row + rows - 1, column + columns - 1)}`;
}

/**
 * A call of one of the add-in's functions. Undefined arguments are dropped at the end. None may be
 * skipped in the middle: a host may send that as a blank, which is 0.
 */
export function call(name: string, ...given: (string | undefined)[]): string {
  const texts = given.filter((argument) => argument !== undefined);
  if (given.slice(0, texts.length).includes(undefined)) throw new Error(`${name} would skip an argument.`);
  return `${NAMESPACE}.${name}(${texts.join(",")})`;
}

export function formula(expression: string): Formula {
  return { formula: `=${expression}` };
}
