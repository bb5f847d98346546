import { read } from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { area, formula } from "../../src/reports/sheet";
import { xlsxOf } from "../../src/reports/xlsx";

const TEXTS = ["=1+1", "007", "<a> & _x0041_"];
const SHEET = {
  name: "Plan",
  cells: [TEXTS, [0.25, null, formula("IF(A2<1,A2*2,0)")]],
  size: { rows: 2, columns: 3 },
  styles: [
    { area: area(0, 0, 2, 3), style: { fill: "#DDEEFF", numberFormat: "0.0" } },
    { area: area(1, 0), style: { numberFormat: "0%" } },
  ],
  columnWidths: [140, 70, 70],
  frozen: { rows: 1, columns: 2 },
  filter: area(0, 0, 2, 3),
  colourScales: [{ area: area(1, 0, 1, 3), lowest: "#FFFFFF", highest: "#FF0000" }],
  charts: [],
};

test("another library finds text as text, a native formula, and the looks", async () => {
  const bytes = await xlsxOf([{ ...SHEET, name: "Plain", filter: undefined }, SHEET]);
  const { Plan, Plain } = read(bytes, { cellStyles: true, sheetStubs: true }).Sheets;
  expect([Plan.A1, Plan.B1, Plan.C1].map(({ t, v, f }) => [t, v, f])).toEqual(
    TEXTS.map((text) => ["s", text, undefined]),
  );
  expect(Plan.A2).toMatchObject({ v: 0.25, z: "0%", s: { fgColor: { rgb: "DDEEFF" } } });
  expect(Plan.C2.f).toBe("IF(A2<1,A2*2,0)");
  expect(Plan["!cols"][0].width).toBe(20);
  expect([Plan["!autofilter"], Plain["!autofilter"]]).toEqual([{ ref: "A1:C2" }, undefined]);
  // The order is that of CT_Worksheet in ECMA-376.
  expect(strFromU8(unzipSync(bytes)["xl/worksheets/sheet2.xml"])).toMatch(
    /<pane [^>]*topLeftCell="C2".*<\/sheetData><autoFilter [^>]*><conditionalFormatting sqref="A2:C2"/s,
  );
});
