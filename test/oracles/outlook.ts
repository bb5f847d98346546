/*
 * The outlook's recursion in its plainest form, sharing no code with the solver. Time is cut at every
 * event, a stretch is a Poisson mixture of single customers' steps, and nothing is kept or skipped.
 */

/** A curve after one customer, who takes a geometric number of units. Distances below 0 are as 0. */
function afterCustomer(curve, q) {
  const next = [curve[0]];
  for (let n = 1; n < curve.length; n++) next[n] = (1 - q) * curve[n - 1] + q * next[n - 1];
  return next;
}

/** The cost from `from` to `to`, at the share `weight(t)` of φ, and then `after`. */
function back(item, from, to, after, weight, events = []) {
  const { forecast, period, firm, vmr, h, p } = item;
  const q = (vmr - 1) / (vmr + 1);
  const all = [from, to, ...forecast.map((_, i) => i * period), ...firm.map(([time]) => time), ...events];
  const cuts = [...new Set(all.filter((time) => time >= from && time <= to))].sort((a, b) => b - a);
  let curve = after;
  for (let i = 0; i + 1 < cuts.length; i++) {
    const [end, start] = [cuts[i], cuts[i + 1]];
    for (const [time, units] of firm)
      if (time === end) curve = curve.map((_, n, old) => old[Math.max(0, n - units)]);
    const middle = (start + end) / 2;
    const rate = ((1 - q) * forecast[Math.min(forecast.length - 1, Math.floor(middle / period))]) / period;
    const mean = rate * (end - start);
    const chances = [Math.exp(-mean)];
    while (chances.length < mean + 12 * Math.sqrt(mean) + 25)
      chances.push((chances.at(-1) * mean) / chances.length);
    let [later, flow] = [curve, curve.map((_, n) => weight(middle) * (n === 0 ? p : -h))];
    const total = curve.map(() => 0);
    chances.forEach((chance, k) => {
      // The mean time for which just k customers have come.
      const time =
        rate === 0 ? (k === 0 ? end - start : 0) : chances.slice(k + 1).reduce((a, b) => a + b, 0) / rate;
      for (let n = 0; n < total.length; n++) total[n] += chance * later[n] + time * flow[n];
      [later, flow] = [afterCustomer(later, q), afterCustomer(flow, q)];
    });
    curve = total;
  }
  return curve;
}

const zeros = (top) => new Array(top + 1).fill(0);
const meanOver = (curve, units) =>
  curve.map((_, m) => zeros(units - 1).reduce((total, _, j) => total + curve[Math.max(0, m - j)], 0) / units);

export function expediting(item, start, top) {
  return back(item, start, start + item.le, zeros(top), () => 1).map((cost) => cost + item.Ke);
}

/** Wait and W at the review `start`, for a line of `units` that arrives at one of some equally likely times. */
export function lineCosts(item, start, arrivals, top, units = 1) {
  const waiting = (time) => arrivals.filter((arrival) => arrival > time).length / arrivals.length;
  let [wait, best] = [zeros(top), zeros(top)];
  for (let k = Math.ceil((Math.max(...arrivals) - start) / item.review) - 1; k >= 0; k--) {
    const now = start + k * item.review;
    const flows = meanOver(back(item, now, now + item.review, zeros(top), waiting, arrivals), units);
    wait = back(item, now, now + item.review, best, () => 0).map((cost, n) => cost + flows[n]);
    const pending = arrivals.filter((arrival) => k === 0 || arrival > now);
    const sent = meanOver(expediting(item, now, top), units).map((cost) => cost + item.lineFee / units);
    const isOpen = pending.reduce((a, b) => a + b) / pending.length > now + item.le;
    best = wait.map((cost, n) =>
      isOpen ? Math.min(cost, (pending.length / arrivals.length) * sent[n]) : cost,
    );
  }
  return { wait, best };
}

/** The greatest saving, by trying every choice of units. */
export function bestSaving(item) {
  const lines = item.supply
    .map(([due, units]) => ({
      units,
      arrivals: item.delays.map((delay) => due + delay).filter((time) => time >= 0),
    }))
    .filter(({ arrivals }) => arrivals.length > 0)
    .map((line) => ({ ...line, mean: line.arrivals.reduce((a, b) => a + b) / line.arrivals.length }))
    .sort((a, b) => a.mean - b.mean);
  const owed = item.firm.reduce((total, [time, units]) => total + (time <= 0 ? units : 0), 0);
  const ahead = lines.reduce(
    (total, line) => total + (line.mean <= item.le ? line.units : 0),
    item.netStock - owed,
  );
  const queue = lines.filter(({ mean }) => mean > item.le);
  const top = Math.max(
    1,
    queue.reduce((total, line) => total + line.units, ahead),
  );
  const isWhole = item.lineFee > 0;
  const sent = expediting(item, 0, top);
  const waits = queue.map(
    ({ arrivals, units }) => lineCosts(item, 0, arrivals, top, isWhole ? units : 1).wait,
  );
  const costOf = (choice) => {
    let [n, cost] = [ahead, 0];
    for (const units of choice) {
      for (let j = 0; j < units; j++) cost += sent[Math.max(0, ++n)];
      if (units > 0) cost += item.lineFee;
    }
    queue.forEach(({ units }, i) => {
      const last = n + units - choice[i];
      for (; n < last; n++) cost += waits[i][Math.max(0, isWhole ? last : n + 1)];
    });
    return cost;
  };
  const choices = queue.reduce(
    (all, { units }) =>
      all.flatMap((some) =>
        (isWhole ? [0, units] : [...zeros(units).keys()]).map((taken) => [...some, taken]),
      ),
    [[]],
  );
  return costOf(choices[0]) - Math.min(...choices.map(costOf));
}

/** Today's reorder point, for a sure lead time, looking eight reviews ahead at distances up to `top`. */
export function reorderPoint(item, top) {
  const { l, review, Q, lineFee } = item;
  const placed = (k) => {
    const { best } = lineCosts(item, k * review, [k * review + l], top, lineFee > 0 ? Q : 1);
    return lineFee > 0 ? best : meanOver(best, Q);
  };
  let best = placed(8);
  for (let k = 7; ; k--) {
    const flows = meanOver(
      back(item, k * review, (k + 1) * review, zeros(top), () => 1),
      Q,
    );
    const waiting = back(item, k * review, (k + 1) * review, best, () => 0).map((cost, n) => cost + flows[n]);
    const now = placed(k);
    if (k === 0) return now.findLastIndex((cost, m) => cost < waiting[m] - 1e-9) - Q;
    best = now.map((cost, m) => Math.min(cost, waiting[m]));
  }
}
