/* The warehouse model as its equations state it, with no shortcut and no code of the solver's. For small items. */

function remembered(make) {
  const known = new Map();
  return (...given) => {
    const key = given.join();
    if (!known.has(key)) known.set(key, make(...given));
    return known.get(key);
  };
}

const range = (from, to) => Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i);
const sum = (terms, of) => terms.reduce((total, term, i) => total + of(term, i), 0);

export function plainWarehouse({ l, le, lambda, h, p, Ke, vmr = 1, review, lineFee = 0, orderCost = 0 }) {
  const q = (vmr - 1) / (vmr + 1);
  const mu = lambda * (1 - q);

  /** P(N(t) = n), by Panjer's recursion written out. */
  const law = remembered((t) => {
    const chances = [Math.exp(-mu * t)];
    for (let n = 1; n < lambda * t + 12 * Math.sqrt(lambda * t * vmr) + 25 * vmr; n++)
      chances[n] = ((mu * t) / n) * sum(range(1, n), (d) => d * (1 - q) * q ** (d - 1) * chances[n - d]);
    return chances;
  });

  /** From k units demanded, the n-th is (n − k)/λ + q/μ away; lateness follows from its mean time. */
  const G = remembered((n, t) => {
    const held = sum(law(t), (chance, k) => (k < n ? chance * ((n - k) / lambda + q / mu) : 0));
    return h * held + p * (held + t - n / lambda - q / mu);
  });
  const H = (n, t) => G(Math.max(0, n), t) - G(Math.max(0, n), le);
  const payoff = (m, t, size) => sum(range(0, size - 1), (j) => H(m - j, t) - Ke) - lineFee;
  const C = remembered((m, t, size) =>
    sum(law(review), (chance, d) => chance * U(Math.max(0, m - d), t - review, size)),
  );
  const U = remembered((m, t, size) => (t <= le + 1e-12 ? 0 : Math.max(payoff(m, t, size), C(m, t, size))));

  const omega = remembered(() =>
    law(review).map((_, j) => sum(law(review).slice(j + 1), (chance) => chance) / (lambda * review)),
  );
  const timing = remembered((b) => sum(omega(), (chance, j) => chance * G(b - j, l)));
  const option = remembered((b, size) =>
    sum(omega(), (chance, j) => chance * U(Math.max(0, b - j), l, size)),
  );

  function cost(r, Q) {
    const gain = lineFee > 0 ? option(r + Q, Q) : sum(range(r + 1, r + Q), (b) => option(b, 1));
    return (
      (sum(range(r + 1, r + Q), (b) => timing(b)) -
        gain +
        orderCost * sum(omega().slice(0, Q), (chance) => chance)) /
      Q
    );
  }

  /** The cost of today's choice of units from lines of [remaining, quantity], sorted by arrival. */
  function costOfChoice(netStock, lines, units) {
    const parts = lines.flatMap(([t, quantity], i) => [
      { t: le, size: units[i], sent: true },
      { t: Math.max(0, t), size: quantity - units[i], sent: false },
    ]);
    let [n, total] = [netStock, 0];
    for (const { t, size, sent } of parts.filter(({ size }) => size > 0).sort((a, b) => a.t - b.t)) {
      const distances = range(n + 1, (n += size)).map((distance) => Math.max(0, distance));
      total += sum(distances, (distance) => (distance === 0 ? p * t : G(distance, t)));
      if (sent) total += size * Ke + lineFee;
      else
        total -= lineFee > 0 ? C(Math.max(0, n), t, size) : sum(distances, (distance) => C(distance, t, 1));
    }
    return total;
  }

  /** The rush policy's cost at the base stock S with at most u regular units far from arriving. */
  function rushCost(S, u) {
    const weights = range(0, u).map((k) => (law(l - le)[k] ?? 0) / (k === u ? 1 - q : 1));
    const mean = (of) => sum(weights, (weight, k) => weight * of(k)) / sum(weights, (weight) => weight);
    return mean((k) => stockCost(S - k)) + Ke * (1 - mean((k) => k) / (lambda * (l - le)));
  }
  const stockCost = remembered(
    (s) => sum(law(le), (chance, k) => chance * (k < s ? h * (s - k) : p * (k - s))) / lambda,
  );

  const highest = Math.ceil(lambda * (l + review) + 5 * Math.sqrt(lambda * (l + review) * vmr) + 4 * vmr);
  const least = (values) => values.reduce((a, b) => Math.min(a, b));
  const leastCost = (Q) => least(range(-Q, highest).map((r) => cost(r, Q)));
  return {
    cost,
    leastCost,
    leastOverQuantities: (most) => least(range(1, most).map(leastCost)),
    costOfChoice,
    leastRushCost: () =>
      least(range(0, 3 * highest).flatMap((u) => range(0, highest).map((S) => rushCost(S, u)))),
  };
}
