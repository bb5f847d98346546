import type { Area, Chart, Series, Sheet, Style } from "../../reports/sheet";

const POINTS_PER_PIXEL = 0.75;
const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

export function rangeOf(worksheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return worksheet.getRangeByIndexes(row, column, rows, columns);
}

export function applyStyle(range: Excel.Range, style: Style): void {
  const { format } = range;
  if (style.bold) format.font.bold = true;
  if (style.fontSize) format.font.size = style.fontSize;
  if (style.colour) format.font.color = style.colour;
  if (style.fill) format.fill.color = style.fill;
  if (style.align) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.rowHeight) format.rowHeight = style.rowHeight * POINTS_PER_PIXEL;
  if (style.wrap) {
    format.wrapText = true;
    format.verticalAlignment = "Center";
  }
  // Excel spreads a single format over the whole range.
  if (style.numberFormat) range.numberFormat = [[style.numberFormat]];
}

export function applyWidths(worksheet: Excel.Worksheet, { columnWidths }: Sheet): void {
  for (let first = 0, end = 1; first < columnWidths.length; end++) {
    if (columnWidths[end] === columnWidths[first]) continue;
    worksheet.getRangeByIndexes(0, first, 1, end - first).format.columnWidth =
      columnWidths[first] * POINTS_PER_PIXEL;
    first = end;
  }
}

export function applyFreeze(worksheet: Excel.Worksheet, { frozen }: Sheet): void {
  const { rows = 0, columns = 0 } = frozen ?? {};
  if (rows && columns) worksheet.freezePanes.freezeAt(worksheet.getRangeByIndexes(0, 0, rows, columns));
  else if (rows) worksheet.freezePanes.freezeRows(rows);
  else if (columns) worksheet.freezePanes.freezeColumns(columns);
}

export function applyFilter(worksheet: Excel.Worksheet, { filter }: Sheet): void {
  if (filter) worksheet.autoFilter.apply(rangeOf(worksheet, filter));
}

export function applyColourScales(worksheet: Excel.Worksheet, { colourScales }: Sheet): void {
  for (const { area, lowest, highest } of colourScales) {
    rangeOf(worksheet, area).conditionalFormats.add("ColorScale").colorScale.criteria = {
      minimum: { type: "LowestValue", color: lowest },
      maximum: { type: "HighestValue", color: highest },
    };
  }
}

/** A chart that fails midway is removed: with Excel's own guess at its series, it would mislead. */
export async function addChart(
  context: Excel.RequestContext,
  worksheet: Excel.Worksheet,
  described: Chart,
): Promise<void> {
  const chart = worksheet.charts.add("XYScatterLines", rangeOf(worksheet, described.series[0].y), "Columns");
  chart.series.load("items/name");
  await context.sync();
  try {
    describeChart(worksheet, chart, described);
    await context.sync();
  } catch (error) {
    chart.delete();
    await context.sync();
    throw error;
  }
}

function applyLook(series: Excel.ChartSeries, { look, colour }: Series): void {
  const { line } = series.format;
  const hasMarkers = look === undefined || look === "points";
  if (!hasMarkers) series.markerStyle = "None";
  if (look === "points") {
    series.markerStyle = "Circle";
    series.markerSize = 8;
    line.lineStyle = "None";
  }
  // A colour could bring back a line or markers that were taken away, so only what shows gets one.
  if (colour && look !== "points") line.color = colour;
  if (colour && hasMarkers) series.markerBackgroundColor = series.markerForegroundColor = colour;
  if (look === "dashed") line.lineStyle = "Dash";
}

function describeAxis(axis: Excel.ChartAxis, title: string, format?: string, range?: Chart["yRange"]): void {
  axis.title.text = title;
  // The labels stay at the edge, clear of lines that go below zero.
  axis.tickLabelPosition = "Low";
  if (format) {
    axis.linkNumberFormat = false;
    axis.numberFormat = format;
  }
  if (range) [axis.minimum, axis.maximum] = range;
}

function describeChart(worksheet: Excel.Worksheet, chart: Excel.Chart, described: Chart): void {
  // Excel guesses series from the cells, which may still be calculating, so its guess is replaced.
  for (const guessed of [...chart.series.items].reverse()) guessed.delete();
  for (const each of described.series) {
    const series = chart.series.add(each.name);
    series.setXAxisValues(rangeOf(worksheet, each.x));
    series.setValues(rangeOf(worksheet, each.y));
    applyLook(series, each);
  }
  chart.title.text = described.title;
  describeAxis(chart.axes.categoryAxis, described.xTitle, described.xFormat);
  describeAxis(chart.axes.valueAxis, described.yTitle, described.yFormat, described.yRange);
  chart.legend.visible = true;
  chart.legend.position = "Bottom";
  const { row, column, rows, columns } = described.place;
  chart.setPosition(
    worksheet.getRangeByIndexes(row, column, 1, 1),
    worksheet.getRangeByIndexes(row + rows - 1, column + columns - 1, 1, 1),
  );
}
