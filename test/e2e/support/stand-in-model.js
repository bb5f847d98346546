/*
 * An imitation of the part of Excel's object model that the pane uses, for the stand-in host.
 * Members have the names that office.js sends. What it does with a write follows Microsoft's
 * documentation; it is not Excel.
 */
window.createStandInModel = function createStandInModel() {
  const state = {
    sheets: [],
    chartSheets: [],
    protected: false,
    selection: undefined,
    active: undefined,
    dates1904: false,
    settings: {},
    /** Whether the pane has asked to hear of each event of the worksheets. */
    events: { SelectionChanged: false, Activated: false },
    /** The cells as they read back. */
    shown: (sheet) => sheet.cells,
  };
  const faults = [];
  const refuse = (Code) => {
    throw { Code, Message: `The stand-in host says ${Code}.` };
  };
  const sameName = (a, b) => a.toLowerCase() === b.toLowerCase();

  /** Takes any property, and notes each that is set under its path. */
  function recorder(note, path = "") {
    return new Proxy(
      {},
      {
        get: (_, name) => recorder(note, `${path}${String(name)}.`),
        set: (_, name, value) => (note(`${path}${String(name)}`, value), true),
      },
    );
  }

  /** Excel reads a written string as if it were typed. */
  function entered(text) {
    if (typeof text !== "string") return text;
    if (text.startsWith("'"))
      return faults.includes("apostrophe is lost") ? entered(text.slice(1)) : text.slice(1);
    if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
    if (/^[=+\-@]/.test(text)) return { formula: text };
    if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
    return /^\w{1,9}[-/ ]\d+([-/]\d+)?$/.test(text) && Date.parse(text) ? { date: text } : text;
  }

  function range(sheet, row, column, rows, columns) {
    if (row < 0 || column < 0 || rows < 1 || columns < 1 || column + columns > 16384)
      refuse("InvalidArgument");
    const area = { row, column, rows, columns };
    const note = (property, value) => sheet.formats.push({ area, property, value });
    return {
      area,
      RowIndex: row,
      ColumnIndex: column,
      RowCount: rows,
      ColumnCount: columns,
      get Worksheet() {
        return worksheet(sheet);
      },
      get Values() {
        const cells = state.shown(sheet);
        return Array.from({ length: rows }, (_, i) =>
          Array.from({ length: columns }, (_, j) => cells[row + i]?.[column + j] ?? ""),
        );
      },
      set Formulas(entries) {
        if (entries.length !== rows || entries.some((line) => line.length !== columns))
          refuse("InvalidArgument");
        entries.forEach((line, i) =>
          line.forEach(
            (entry, j) => entry !== null && ((sheet.cells[row + i] ??= [])[column + j] = entered(entry)),
          ),
        );
      },
      set NumberFormat(formats) {
        note("NumberFormat", formats[0][0]);
      },
      // office.js splits a large write into blocks of rows through these three.
      _ValidateArraySize: (height, width) =>
        height === rows && width === columns ? undefined : refuse("InvalidArgument"),
      GetRow: (index) => range(sheet, row + index, column, 1, columns),
      GetBoundingRect: (other) => range(sheet, row, column, other.RowIndex + other.RowCount - row, columns),
      GetRowProperties: () =>
        Array.from({ length: rows }, (_, i) => ({
          rowHidden: sheet.filteredRows.includes(row + i) && !faults.includes("hidden rows are not told"),
        })),
      GetMergedAreasOrNullObject() {
        const inside = sheet.merged.filter(
          ([top, left]) => top >= row && top < row + rows && left >= column && left < column + columns,
        );
        if (inside.length > 512) refuse("GeneralException");
        const items = () => inside.map((bounds) => range(sheet, ...bounds));
        return inside.length > 0 ? { Areas: { items, GetItemAt: (index) => items()[index] } } : null;
      },
      Format: recorder(note),
      ConditionalFormats: { Add: () => ({ Id: "rule", ColorScale: recorder(note, "ColorScale.") }) },
    };
  }

  function addChart(sheet, type) {
    const chart = { type, series: [{ name: "guessed" }], settings: {} };
    sheet.charts.push(chart);
    /** Whatever is set on a series, such as its markers, is noted in its `settings`. */
    const series = (data) => {
      const note = (property, value) => ((data.settings ??= {})[property] = value);
      const members = { ...seriesMembers(data), Format: recorder(note, "Format.") };
      return new Proxy(members, { set: (_, name, value) => (note(name, value), true) });
    };
    const seriesMembers = (data) => ({
      Name: data.name,
      Delete: () =>
        void (faults.includes("guessed series stays") || chart.series.splice(chart.series.indexOf(data), 1)),
      SetXAxisValues: (cells) => void (data.x = cells.area),
      SetValues: (cells) => void (data.y = cells.area),
    });
    const part = (name) => recorder((property, value) => (chart.settings[property] = value), `${name}.`);
    const Series = {
      items: () => chart.series.map(series),
      GetItemAt: (index) => series(chart.series[index]),
      Add: (name) => series(chart.series[chart.series.push({ name }) - 1]),
    };
    const SetPosition = (corner) => void (chart.corner = corner.area);
    return (chart.model = {
      Id: `chart${sheet.charts.length - 1}`,
      Series,
      SetPosition,
      Delete: () => void sheet.charts.splice(sheet.charts.indexOf(chart), 1),
      Title: part("Title"),
      Axes: part("Axes"),
      Legend: part("Legend"),
    });
  }

  function usedRange(sheet) {
    const bounds = { top: Infinity, left: Infinity, bottom: -1, right: -1 };
    sheet.cells.forEach((line, row) =>
      line?.forEach((cell, column) => {
        if (cell === null || cell === "") return;
        [bounds.top, bounds.bottom] = [Math.min(bounds.top, row), row];
        [bounds.left, bounds.right] = [Math.min(bounds.left, column), Math.max(bounds.right, column)];
      }),
    );
    const { top, left, bottom, right } = bounds;
    return bottom < 0 ? null : range(sheet, top, left, bottom - top + 1, right - left + 1);
  }

  /** The sheet's own filter, or a table's, over the rows that `covers` accepts. */
  const isFiltered = (sheet, covers) => ({ IsDataFiltered: sheet.filteredRows.some(covers) });
  const within = ([top, , rows], row) => row >= top && row < top + rows;

  function tables(sheet) {
    const table = ({ name, bounds, totals = false }) => ({
      Id: name,
      Name: name,
      ShowTotals: totals,
      AutoFilter: isFiltered(sheet, (row) => within(bounds, row)),
      GetRange: () => range(sheet, ...bounds),
    });
    return {
      items: () => sheet.tables.map(table),
      GetItem: (id) => table(sheet.tables.find(({ name }) => name === id) ?? refuse("ItemNotFound")),
    };
  }

  function worksheet(sheet) {
    return {
      Id: sheet.id,
      Name: sheet.name,
      Visibility: sheet.hidden ? "Hidden" : "Visible",
      Tables: tables(sheet),
      GetRangeByIndexes: (...bounds) => range(sheet, ...bounds),
      GetUsedRangeOrNullObject: () => usedRange(sheet),
      Activate: () => void (state.active = sheet.name),
      Delete: () => void state.sheets.splice(state.sheets.indexOf(sheet), 1),
      FreezePanes: {
        FreezeRows: (rows) =>
          faults.includes("no freezing") ? refuse("GeneralException") : void (sheet.frozenRows = rows),
        FreezeColumns: (columns) => void (sheet.frozenColumns = columns),
        FreezeAt: (cells) => void (sheet.frozenRows = cells.RowCount),
      },
      AutoFilter: {
        ...isFiltered(sheet, (row) => !sheet.tables.some(({ bounds }) => within(bounds, row))),
        Apply(cells, column, criteria) {
          sheet.filter = cells.area;
          if (!criteria?.values) return;
          const body = Array.from({ length: cells.RowCount - 1 }, (_, i) => cells.RowIndex + 1 + i);
          sheet.filteredRows = body.filter((row) => !criteria.values.includes(sheet.cells[row][column]));
        },
      },
      Charts: {
        Add: (type) => addChart(sheet, type),
        GetItemAt: (index) => sheet.charts[index]?.model ?? refuse("ItemNotFound"),
        GetItem: (id) => sheet.charts.find((chart) => chart.model.Id === id).model,
      },
    };
  }

  let sheetsAdded = 0;
  function addSheet(name, cells = []) {
    if (!/^[^:\\/?*[\]]{1,31}$/.test(name)) refuse("InvalidArgument");
    if (
      [...state.sheets.map((sheet) => sheet.name), ...state.chartSheets].some((other) =>
        sameName(other, name),
      )
    )
      refuse("ItemAlreadyExists");
    const sheet = {
      id: `{sheet-${++sheetsAdded}}`,
      name,
      cells,
      formats: [],
      charts: [],
      tables: [],
      filteredRows: [],
      merged: [],
    };
    state.sheets.push(sheet);
    return sheet;
  }

  const find = (key) => state.sheets.find((sheet) => sheet.id === key || sameName(sheet.name, key));
  const workbook = {
    Worksheets: {
      items: () => state.sheets.map(worksheet),
      Add: (name) => (state.protected ? refuse("AccessDenied") : worksheet(addSheet(name))),
      GetItem: (key) => worksheet(find(key) ?? refuse("ItemNotFound")),
      GetItemOrNullObject: (key) => (find(key) ? worksheet(find(key)) : null),
      _RegisterSelectionChangedEvent: () => void (state.events.SelectionChanged = true),
      _UnregisterSelectionChangedEvent: () => void (state.events.SelectionChanged = false),
      _RegisterActivatedEvent: () => void (state.events.Activated = true),
      _UnregisterActivatedEvent: () => void (state.events.Activated = false),
    },
    // office.js finds a table again through the workbook, whichever sheet listed it.
    Tables: {
      GetItem: (id) =>
        tables(state.sheets.find((sheet) => sheet.tables.some(({ name }) => name === id))).GetItem(id),
    },
    Settings: {
      Add: (key, value) => ({ Value: (state.settings[key] = value) }),
      GetItemOrNullObject: (key) => (key in state.settings ? { Value: state.settings[key] } : null),
    },
    Functions: {
      Date(year, month, day) {
        const epoch = state.dates1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
        return { Value: (Date.UTC(year, month - 1, day) - epoch) / 86_400_000 };
      },
    },
    get Protection() {
      return { Protected: state.protected };
    },
    GetSelectedRange: () =>
      state.selection
        ? range(find(state.selection.sheet), ...state.selection.bounds)
        : refuse("InvalidSelection"),
  };

  addSheet("Sheet1");
  return { state, faults, workbook, addSheet, find };
};
