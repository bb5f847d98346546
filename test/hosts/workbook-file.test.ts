import { read, utils } from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { fileFormula } from "../../src/hosts/browser/file-formula";
import { isWellFormed } from "../../src/hosts/browser/formula-syntax";
import { workbookFile } from "../../src/hosts/browser/workbook-file";
import { area } from "../../src/reports/sheet";
import { isOwnSheet } from "../../src/reports/titles";

// The prefixes are those of the future functions in Microsoft's [MS-XLSX].
test.each([
  [
    "=IF($A$1>1E-100,sum(B1:B9,'My sheet'!C:C),#N/A)",
    "IF($A$1>1E-100,SUM(B1:B9,'My sheet'!C:C),#N/A)",
    false,
  ],
  ["=POISSON.DIST(Data!A1,2.5,TRUE)", "_xlfn.POISSON.DIST(Data!A1,2.5,TRUE)", false],
  ['="EXPEDITE.COST(""ifs("" @#"&A1', '"EXPEDITE.COST(""ifs("" @#"&A1', false],
  ["=SUM (A1,2)", "SUM(A1,2)", false],
  ["=SUM(A1:A3*B1:B3)", "SUM(A1:A3*B1:B3)", true],
  ["=LOG10(A1)+SUM(1:2)", "LOG10(A1)+SUM(1:2)", true],
  ["=sort(UNIQUE(A1:A9))", "_xlfn._xlws.SORT(_xlfn.UNIQUE(A1:A9))", true],
])("%s is written as %s", (formula, text, isArray) => {
  expect(fileFormula(formula)).toEqual({ text, isArray });
});

test.each(["=2*expedite.cost(1)", "=SUM(A1#)", "=@A1:A3", "=LET(x,1,x+1)", "=rate*2", "=SUM(Parts[units])"])(
  "%s cannot be written",
  (formula) => expect(fileFormula(formula)).toBeUndefined(),
);

// By the grammar of ECMA-376 part 1, 18.17.
test.each([
  "=IF($A$1>=1E-100, sum(B1:B9,'It''s'!C:C,Data2!$1:$2),#N/A)",
  '=--A1% & "a;""b(®" <> .5^-2',
  "=SUM({1,-2;TRUE,#N/A})+PI()+IF(A1,,)",
  "=SUM((A1,B2),A1:C3 B:B,A1:INDEX(A:A,3),#REF!,Data!#REF!)",
  "=LOG10(((A1)))",
])("%s is well formed", (formula) => expect(isWellFormed(formula)).toBe(true));

test.each([
  "=IF(1>0;2;3)",
  "=1,5",
  "=1+",
  "=*2",
  "=(1",
  "=1)",
  "=()",
  "=1 2",
  "=2(3)",
  "=1.2.3",
  '="1',
  "={1,2;3}",
  "={A1}",
  "=1=>2",
  "=®",
  "=",
])("%s is not well formed", (formula) => expect(isWellFormed(formula)).toBe(false));

async function written(values, formulas) {
  const frozen = { rows: 0, columns: 0 };
  const sheet = { name: "S", values, formulas, columnWidths: [], frozen, lookAt: () => ({ format: "0.0" }) };
  const { file, fixed } = await workbookFile([sheet]);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const xmlOf = (number) => strFromU8(unzipSync(bytes)[`xl/worksheets/sheet${number}.xml`]);
  return { fixed, xmlOf, ...read(bytes) };
}

test("a formula keeps a result of any kind, and an error stays an error", async () => {
  const formulas = ["=1/4", '="<$&>"', "=1<2", "=1/0"].map((formula, at) => ({ formula, area: area(0, at) }));
  const { SheetNames, Sheets, xmlOf } = await written(
    [[0.25, "<$&>", true, "#DIV/0!", "#N/A", "><f>0</f>"]],
    formulas,
  );
  expect(xmlOf(1)).not.toContain("dataValidation");
  expect(SheetNames).toEqual(["S"]);
  expect(Sheets.S).toMatchObject({
    A1: { f: "1/4", v: 0.25, w: "0.3" },
    B1: { f: '"<$&>"', v: "<$&>" },
    C1: { f: "1<2", v: true },
    D1: { f: "1/0", t: "e", w: "#DIV/0!" },
    E1: { t: "e", w: "#N/A" },
    F1: { v: "><f>0</f>" },
  });
});

test("a mistyped formula is written as text", async () => {
  const { Sheets, xmlOf } = await written([["#VALUE!"]], [{ formula: "=IF(1>0;2;3)", area: area(0, 0) }]);
  expect(Sheets.S.A1).toMatchObject({ t: "s", v: "=IF(1>0;2;3)" });
  expect(xmlOf(1)).not.toContain("<f");
});

test("the add-in's spills, and blocked ones, become listed results, and typing beside them warns", async () => {
  const values = [
    [1, "#SPILL!"],
    [2, "in the way"],
  ];
  const { Sheets, fixed, xmlOf } = await written(values, [
    { formula: "=EXPEDITE.THRESHOLDS(1)", area: area(0, 0, 2) },
    { formula: "=SEQUENCE(2)", area: area(0, 1) },
  ]);
  expect([fixed, Sheets.S.A1.f, Sheets.S.A2.v, Sheets.S.B1.f, Sheets.S.B1.t]).toEqual([
    2,
    undefined,
    2,
    undefined,
    "e",
  ]);
  expect(xmlOf(2)).toMatch(/<\/sheetData><dataValidations.*errorStyle="warning".*sqref="A1:B2"/);
  expect(utils.sheet_to_json(Sheets["Fixed results"], { range: 3 })).toEqual([
    { sheet: "S", cells: "A1:A2", formula: "=EXPEDITE.THRESHOLDS(1)" },
    { sheet: "S", cells: "B1", formula: "=SEQUENCE(2)" },
  ]);
});

test("a sheet whose name is too long for a file is named, with what to do", async () => {
  await expect(workbookFile([{ name: "x".repeat(32) }])).rejects.toThrow(/Rename "x{32}"/);
});

test("Plan passes over the list of fixed results", async () => {
  const { Sheets } = await written([[1]], [{ formula: "=EXPEDITE.G(1)", area: area(0, 0) }]);
  const isOwn = (name) => isOwnSheet({ cells: utils.sheet_to_json(Sheets[name], { header: 1 }) });
  expect(["Fixed results", "S"].map(isOwn)).toEqual([true, false]);
});
