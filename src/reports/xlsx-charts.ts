/*
 * Scatter charts for an .xlsx file, which write-excel-file has no option for. The markup is DrawingML
 * (ECMA-376 Part 1, 20.5 and 21.2). Its schema fixes the order of every element's children.
 */
import type { Feature } from "write-excel-file/universal";
import { sanitizeAttributeValue, sanitizeTextContent } from "write-excel-file/utility";
import { address, type Area, type Chart, type Series } from "./sheet";

/** What the charts need of a sheet. Only cells that are numbers are read. */
export interface ChartedSheet {
  readonly name: string;
  readonly cells: readonly (readonly unknown[])[];
  readonly charts: readonly Chart[];
}

const SCHEMAS = "http://schemas.openxmlformats.org";
const CHART = `${SCHEMAS}/drawingml/2006/chart`;
const DRAWING = `${SCHEMAS}/drawingml/2006/main`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.drawingml.chart+xml";

/** The file has no theme to take colours from, so a series without a colour gets the next of these. */
const COLOURS = [
  ...["#0E5C2F", "#0B4FA8", "#D9730D", "#8E44AD", "#C0392B", "#1596A5"],
  ...["#7F7F7F", "#B59A00", "#D45F9E", "#6BAA3A", "#7A4B22", "#222222"],
];
const [AXIS_COLOUR, GRID_COLOUR] = ["#8C8C8C", "#E0E0E0"];
const UNITS_PER_POINT = 12_700;
const [X_AXIS, Y_AXIS] = [1, 2];

function element(name: string, ...children: string[]): string {
  return `<c:${name}>${children.join("")}</c:${name}>`;
}

function setting(name: string, value: string | number): string {
  return `<c:${name} val="${value}"/>`;
}

function fill(colour: string): string {
  return `<a:solidFill><a:srgbClr val="${colour.slice(1)}"/></a:solidFill>`;
}

function line(colour: string, points: number, dash: "solid" | "dash" = "solid"): string {
  return `<a:ln w="${points * UNITS_PER_POINT}">${fill(colour)}<a:prstDash val="${dash}"/></a:ln>`;
}

function title(text: string, points: number, isUpright = false): string {
  if (text === "") return "";
  // Sizes are in hundredths of a point, and angles in 60,000ths of a degree.
  const body = isUpright ? '<a:bodyPr rot="-5400000" vert="horz"/>' : "<a:bodyPr/>";
  const run = `<a:r><a:rPr sz="${points * 100}" b="0"/><a:t>${sanitizeTextContent(text)}</a:t></a:r>`;
  return element("title", element("tx", element("rich", body, `<a:p>${run}</a:p>`)), setting("overlay", 0));
}

/** A reference to cells, with a copy of their numbers for viewers that do not calculate. */
function numbers({ name, cells }: ChartedSheet, area: Area): string {
  // Any sheet's name may be quoted, which saves knowing those that must be.
  const reference = `'${name.replaceAll("'", "''")}'!${address(area, "$")}`;
  const points = Array.from({ length: area.rows * area.columns }, (_, i) => {
    const cell = cells[area.row + Math.floor(i / area.columns)]?.[area.column + (i % area.columns)];
    return Number.isFinite(cell) ? `<c:pt idx="${i}">${element("v", String(cell))}</c:pt>` : "";
  });
  const copy = points.join("");
  return element(
    "numRef",
    element("f", sanitizeTextContent(reference)),
    copy && element("numCache", setting("ptCount", points.length), copy),
  );
}

function seriesMarkup(sheet: ChartedSheet, series: Series, index: number): string {
  const { name, x, y, look, colour = COLOURS[index % COLOURS.length] } = series;
  const stroke =
    look === "points" ? "<a:ln><a:noFill/></a:ln>" : line(colour, 1.75, look === "dashed" ? "dash" : "solid");
  const marker =
    look === "line" || look === "dashed"
      ? [setting("symbol", "none")]
      : [
          setting("symbol", "circle"),
          setting("size", look === "points" ? 8 : 5),
          element("spPr", fill(colour), line(colour, 0.75)),
        ];
  return element(
    "ser",
    setting("idx", index),
    setting("order", index),
    element("tx", element("v", sanitizeTextContent(name))),
    element("spPr", stroke),
    element("marker", ...marker),
    element("xVal", numbers(sheet, x)),
    element("yVal", numbers(sheet, y)),
    setting("smooth", 0),
  );
}

function axis(id: number, text: string, format?: string, range?: Chart["yRange"]): string {
  const isY = id === Y_AXIS;
  const limits = range ? [setting("max", range[1]), setting("min", range[0])] : [];
  return element(
    "valAx",
    setting("axId", id),
    element("scaling", setting("orientation", "minMax"), ...limits),
    setting("delete", 0),
    setting("axPos", isY ? "l" : "b"),
    isY ? element("majorGridlines", element("spPr", line(GRID_COLOUR, 0.75))) : "",
    title(text, 10, isY),
    `<c:numFmt formatCode="${sanitizeAttributeValue(format ?? "General")}" sourceLinked="${format ? 0 : 1}"/>`,
    setting("majorTickMark", "out"),
    setting("minorTickMark", "none"),
    // The labels stay at the edge, clear of lines that go below zero.
    setting("tickLblPos", "low"),
    element("spPr", line(AXIS_COLOUR, 0.75)),
    setting("crossAx", isY ? X_AXIS : Y_AXIS),
    setting("crosses", "autoZero"),
    setting("crossBetween", "midCat"),
  );
}

function chartPart(sheet: ChartedSheet, chart: Chart): string {
  const plot = element(
    "plotArea",
    element(
      "scatterChart",
      setting("scatterStyle", "lineMarker"),
      setting("varyColors", 0),
      ...chart.series.map((series, index) => seriesMarkup(sheet, series, index)),
      setting("axId", X_AXIS),
      setting("axId", Y_AXIS),
    ),
    axis(X_AXIS, chart.xTitle, chart.xFormat),
    axis(Y_AXIS, chart.yTitle, chart.yFormat, chart.yRange),
  );
  return [
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>',
    `<c:chartSpace xmlns:c="${CHART}" xmlns:a="${DRAWING}">`,
    setting("roundedCorners", 0),
    element(
      "chart",
      title(chart.title, 13),
      setting("autoTitleDeleted", chart.title === "" ? 1 : 0),
      plot,
      element("legend", setting("legendPos", "b"), setting("overlay", 0)),
      setting("plotVisOnly", 1),
      setting("dispBlanksAs", "gap"),
    ),
    element("spPr", fill("#FFFFFF"), line(GRID_COLOUR, 0.75)),
    "</c:chartSpace>",
  ].join("");
}

const relationshipId = (index: number): string => `rId-chart-${index + 1}`;

/** The frame that holds a chart over its cells. */
function frame({ title: description, place }: Chart, index: number): string {
  const corner = (name: string, row: number, column: number): string =>
    `<xdr:${name}><xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:${name}>`;
  return [
    // It moves with its first cell, but keeps its size when a filter hides rows.
    '<xdr:twoCellAnchor editAs="oneCell">',
    corner("from", place.row, place.column),
    corner("to", place.row + place.rows, place.column + place.columns),
    "<xdr:graphicFrame><xdr:nvGraphicFramePr>",
    `<xdr:cNvPr id="${index + 1}" name="Chart ${index + 1}" descr="${sanitizeAttributeValue(description)}"/>`,
    "<xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>",
    '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>',
    `<a:graphic><a:graphicData uri="${CHART}">`,
    `<c:chart xmlns:c="${CHART}" xmlns:r="${RELATIONSHIPS}" r:id="${relationshipId(index)}"/>`,
    "</a:graphicData></a:graphic></xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>",
  ].join("");
}

/** An empty area has no address, and one bad reference would spoil the whole file. */
function drawable(charts: readonly Chart[]): Chart[] {
  const hasCells = ({ x, y }: Series): boolean => Math.min(x.rows, x.columns, y.rows, y.columns) > 0;
  return charts
    .map((chart) => ({ ...chart, series: chart.series.filter(hasCells) }))
    .filter(({ series }) => series.length > 0);
}

/** Has the library add the charts of these sheets, which are the file's own and in its order. */
export function withCharts(sheets: readonly ChartedSheet[]): Feature<Blob> {
  let count = 0;
  const bySheet = sheets.map((sheet) =>
    drawable(sheet.charts).map((chart) => ({ sheet, chart, path: `charts/chart${++count}.xml` })),
  );
  const all = bySheet.flat();
  const contentType = (path: string): string =>
    `<Override ContentType="${CONTENT_TYPE}" PartName="/xl/${path}"/>`;
  const relationship = (path: string, index: number): string =>
    `<Relationship Id="${relationshipId(index)}" Type="${RELATIONSHIPS}/chart" Target="../${path}"/>`;
  return {
    files: {
      transform: {
        "[Content_Types].xml": { insert: () => all.map(({ path }) => contentType(path)).join("") },
        "xl/drawings/drawing{id}.xml": {
          insert: (_, { sheetIndex }) => bySheet[sheetIndex].map(({ chart }, i) => frame(chart, i)).join(""),
        },
        "xl/drawings/_rels/drawing{id}.xml.rels": {
          insert: (_, { sheetIndex }) =>
            bySheet[sheetIndex].map(({ path }, i) => relationship(path, i)).join(""),
        },
      },
      write: {
        files: () =>
          Object.fromEntries(all.map(({ sheet, chart, path }) => [`xl/${path}`, chartPart(sheet, chart)])),
      },
    },
  };
}
