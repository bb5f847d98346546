/* A simulated warehouse in which any unit serves any demand. It shares no code with the solver. */

function randomFrom(seed) {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/**
 * Runs for `horizon`, with a call of `decide` at each review, or after each unit demanded if the
 * review is 0. Gives the cost per unit with its standard error over batches of time, and the fill rate.
 */
export function simulateWarehouse(
  { l, le, lambda, h, p, Ke, vmr = 1, review = 0, lineFee = 0, orderCost = 0 },
  stock,
  horizon,
  decide,
) {
  const random = randomFrom(20_031);
  const q = (vmr - 1) / (vmr + 1);
  const gap = () => -Math.log(random()) / (lambda * (1 - q));
  const batches = new Array(40).fill(0);
  let [now, net, demanded, filled, nextCustomer, nextReview] = [0, stock, 0, 0, gap(), review || Infinity];
  let lines = [];
  const pay = (amount) => (batches[Math.min(39, Math.floor((40 * now) / horizon))] += amount);
  const act = () =>
    decide({
      net,
      open: () => lines.map((line) => ({ remaining: line.due - now, quantity: line.quantity })),
      position: net + lines.reduce((total, line) => total + line.quantity, 0),
      order(quantity, batchCount = 1) {
        for (let i = 0; i < batchCount; i++) lines.push({ due: now + l, quantity });
        pay(orderCost);
      },
      expedite(index, quantity) {
        lines[index].quantity -= quantity;
        lines.push({ due: now + le, quantity });
        pay(Ke * quantity + lineFee);
      },
    });

  while (now < horizon) {
    lines = lines.filter((line) => line.quantity > 0).sort((a, b) => a.due - b.due);
    const next = Math.min(nextCustomer, nextReview, lines[0]?.due ?? Infinity);
    pay((next - now) * (net > 0 ? h * net : -p * net));
    now = next;
    if (now === lines[0]?.due) net += lines.shift().quantity;
    else if (now === nextReview) {
      nextReview += review;
      act();
    } else {
      const units = 1 + (q === 0 ? 0 : Math.floor(Math.log(random()) / Math.log(q)));
      filled += Math.min(units, Math.max(0, net));
      for (let i = 0; i < units; i++) {
        net--;
        if (review === 0) act();
      }
      demanded += units;
      nextCustomer += gap();
    }
  }
  const costs = batches.map((total) => (40 * total) / (lambda * horizon));
  const cost = costs.reduce((a, b) => a + b) / 40;
  const error = Math.sqrt(costs.reduce((total, one) => total + (one - cost) ** 2, 0) / 39 / 40);
  return { cost, error, fillRate: filled / demanded };
}
