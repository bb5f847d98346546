/*
 * Makes the stand-in host calculate lone add-in calls, error values and DATE when cells are read.
 * `standIn.faults` names the ways in which it is to misbehave, each as some Excel is feared to.
 */
window.startCalculating = function startCalculating(functions) {
  const { standIn } = window;
  const has = (fault) => standIn.faults.includes(fault);
  const CODES = { 5: "#DIV/0!", 7: "#VALUE!" };
  const results = new Map();
  const calls = [];

  function argumentOf(text, cells) {
    if (!text) return has("skipped is blank") ? [[0]] : null;
    if (/^\d+$/.test(text)) return [[Number(text)]];
    const [, letter, top, bottom = top] = /^\$([A-Z])\$(\d+)(?::\$[A-Z]\$(\d+))?$/.exec(text);
    return Array.from({ length: bottom - top + 1 }, (_, i) => {
      const cell = cells[top - 1 + i]?.[letter.charCodeAt(0) - 65] ?? (has("blank is 0") ? 0 : null);
      if (!cell?.formula) return [cell];
      return [has("error is 1") ? 1 : { type: "Error", basicValue: cell.formula.slice(1) }];
    });
  }

  function resultOf({ formula }, cells) {
    if (formula.startsWith("=#")) return [[formula.slice(1)]];
    if (formula === "=DATE(2000,1,1)")
      return [[standIn.state.dates1904 || has("hidden 1904") ? 35064 : 36526]];
    const [, name, list] = /^=EXPEDITE\.(\w+)\((.*)\)$/.exec(formula) ?? [];
    if (!name || has(`no ${name}`)) return [["#NAME?"]];
    const { id, parameters } = functions.find((entry) => entry.name === name);
    const texts = list.split(",");
    const args = parameters.map((_, i) => (i < texts.length ? argumentOf(texts[i], cells) : null));
    const key = JSON.stringify([formula, has("manual calculation") || args]);
    if (!results.has(key)) {
      results.set(key, [["#BUSY!"]]);
      const shown = (cell) => (cell.code ? (has("error in a spill is 0") ? 0 : cell.code) : cell);
      calls.push(
        standIn
          .invoke(id, args)
          .then(({ value, code }) =>
            results.set(key, value?.map((row) => row.map(shown)) ?? [[CODES[code]]]),
          ),
      );
    }
    return has("no spill") ? [[results.get(key)[0][0]]] : results.get(key);
  }

  standIn.state.shown = ({ cells }) => {
    const shown = Array.from(cells, (row) => [...(row ?? [])]);
    cells.forEach((row, i) =>
      row?.forEach((cell, j) => {
        if (!cell?.formula) return;
        resultOf(cell, cells).forEach((line, down) =>
          line.forEach((value, across) => ((shown[i + down] ??= [])[j + across] = value)),
        );
      }),
    );
    return shown;
  };

  // The check pauses between its readings. Here a pause lasts just until every call has its answer.
  const { setTimeout } = window;
  window.setTimeout = (run, delay, ...rest) =>
    run.length === 1 && delay === 500 && String(run).includes("native code")
      ? void Promise.all(calls).then(run)
      : setTimeout(run, delay, ...rest);
};
