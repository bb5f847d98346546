import { posix } from "node:path";
import { DOMParser } from "@xmldom/xmldom";
import { strFromU8, unzipSync } from "fflate";
import { area } from "../../src/reports/sheet";
import { xlsxOf } from "../../src/reports/xlsx";
import { CHARTED } from "../support/charted-sheet";

const [FULL, PLAIN] = CHARTED.charts;

/** Each part of the file, parsed strictly. */
async function partsOf(sheets) {
  const parser = new DOMParser({
    onError(_, message) {
      throw new Error(message);
    },
  });
  return Object.fromEntries(
    Object.entries(unzipSync(await xlsxOf(sheets))).map(([path, bytes]) => [
      path,
      parser.parseFromString(strFromU8(bytes), "text/xml").documentElement,
    ]),
  );
}

const all = (node, name) => Array.from(node.getElementsByTagName(name));
const texts = (node, name) => all(node, name).map((each) => each.textContent);
const values = (node, name, attribute = "val") => all(node, name).map((each) => each.getAttribute(attribute));
const children = (node) => Array.from(node.childNodes, (child) => child.localName).join(" ");

function targetOf(parts, path, id) {
  const folder = posix.dirname(path);
  const links = all(parts[`${folder}/_rels/${posix.basename(path)}.rels`], "Relationship");
  return posix.join(folder, links.find((link) => link.getAttribute("Id") === id).getAttribute("Target"));
}

/** The paths of a sheet's charts, found by following the file's relationships. */
function chartsOf(parts, number) {
  const sheet = `xl/worksheets/sheet${number}.xml`;
  return values(parts[sheet], "drawing", "r:id").flatMap((id) => {
    const drawing = targetOf(parts, sheet, id);
    return values(parts[drawing], "c:chart", "r:id").map((each) => targetOf(parts, drawing, each));
  });
}

test("each sheet leads to its own charts, at their places", async () => {
  const parts = await partsOf([
    { ...CHARTED, name: "None", charts: [] },
    CHARTED,
    { ...CHARTED, name: "A1", charts: [PLAIN] },
  ]);
  const paths = [1, 2, 3].map((number) => chartsOf(parts, number));
  expect(paths.map((each) => each.map((path) => texts(parts[path], "c:f")[0]))).toEqual([
    [],
    ["'Bob''s R&D <1>'!$A$2:$A$5", "'Bob''s R&D <1>'!$B$2:$C$2"],
    ["'A1'!$B$2:$C$2"],
  ]);
  expect(
    values(parts["[Content_Types].xml"], "Override", "PartName").filter((name) => /chart/.test(name)),
  ).toEqual(paths.flat().map((path) => `/${path}`));
  const drawing = parts["xl/drawings/drawing2.xml"];
  expect(texts(drawing, "xdr:row")).toEqual(["6", "24", "25", "40"]);
  expect(texts(drawing, "xdr:col")).toEqual(["0", "6", "0", "6"]);
  expect(children(parts["xl/worksheets/sheet2.xml"])).toMatch(/autoFilter conditionalFormatting drawing$/);
});

test("a series has its name, its look, and a copy of the cells that are plain numbers", async () => {
  const parts = await partsOf([CHARTED]);
  const series = all(parts["xl/charts/chart1.xml"], "c:ser").map((each) => {
    const [y] = all(each, "c:yVal");
    const [stroke] = all(each, "a:ln");
    return [
      texts(each, "c:tx")[0],
      values(stroke, "a:prstDash")[0] ?? children(stroke),
      values(each, "c:symbol")[0],
      [...new Set(values(each, "a:srgbClr"))].join(),
      Object.fromEntries(all(y, "c:pt").map((point) => [point.getAttribute("idx"), +point.textContent])),
    ];
  });
  expect(series).toEqual([
    ["Stock & more", "solid", "none", "0E5C2F", { 0: 0.5, 1: 0.25, 2: 0 }],
    ["Low", "dash", "none", "C0392B", { 0: 0.25, 1: -0.125, 2: -0.25, 3: 0.375 }],
    ["Receipts", "noFill", "circle", "0B4FA8", { 1: 0.75, 3: 0.5 }],
    ["Twice", "solid", "circle", "8E44AD", {}],
  ]);
  expect(texts(parts["xl/charts/chart2.xml"], "c:pt")).toEqual(["0.5", "0.25", "0.25", "-0.125"]);
});

test("the axes have their titles, formats and range, or else follow the cells", async () => {
  const { "xl/charts/chart1.xml": full, "xl/charts/chart2.xml": plain } = await partsOf([CHARTED]);
  expect(texts(full, "a:t")).toEqual([FULL.title, "Day", "Share"]);
  expect(values(full, "c:numFmt", "formatCode")).toEqual([FULL.xFormat, "0%"]);
  expect([full, plain].map((chart) => values(chart, "c:numFmt", "sourceLinked").join())).toEqual([
    "0,0",
    "1,1",
  ]);
  expect(all(full, "c:scaling").map(children)).toEqual(["orientation", "orientation max min"]);
  expect([...values(full, "c:min"), ...values(full, "c:max")]).toEqual(["-0.5", "1"]);
  expect(all(plain, "c:min")).toEqual([]);
});

test("elements come in the order of the schema", async () => {
  const { "xl/charts/chart1.xml": chart } = await partsOf([CHARTED]);
  expect(["c:chart", "c:ser", "c:valAx"].map((name) => children(all(chart, name).at(-1)))).toEqual([
    "title autoTitleDeleted plotArea legend plotVisOnly dispBlanksAs",
    "idx order tx spPr marker xVal yVal smooth",
    "axId scaling delete axPos majorGridlines title numFmt majorTickMark minorTickMark tickLblPos spPr crossAx crosses crossBetween",
  ]);
});

test("a series without cells is left out, and so is a chart without series", async () => {
  const empty = { name: "Empty", x: area(1, 0, 0), y: area(1, 1, 0) };
  const charts = [[empty], [empty, ...PLAIN.series]].map((series) => ({ ...PLAIN, series }));
  const parts = await partsOf([{ ...CHARTED, charts }]);
  expect(chartsOf(parts, 1).map((path) => all(parts[path], "c:ser").length)).toEqual([1]);
});
