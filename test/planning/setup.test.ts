import { EMPTY_SETUP, parseSetup, setupText } from "../../src/planning/setup";
import { ITEMS, ORDERS, read } from "../support/reading";

test("a setup comes back as it was saved", () => {
  const setup = {
    version: 2,
    mapping: read({ ITEMS, ORDERS }, { a: "b" }).mapping,
    settings: { fee: { amount: 3 } },
  };
  expect(parseSetup(`\ufeff${setupText(setup)}`)).toEqual(setup);
  expect(parseSetup('{"version": 1}')).toEqual(EMPTY_SETUP);
});

test.each([
  ['{"version": 1', /not JSON/],
  ["[]", /no version/],
  ['{"version": 3}', /version 3.*newer/],
  ['{"version": 1, "setings": {}}', /no part "setings"/],
  ['{"version": 1, "settings": {"holding": {"share": -1}}}', /"holding".*above 0/],
  ['{"version": 1, "settings": {"fee": 5}}', /one of: share, amount/],
  ['{"version": 1, "settings": {"fees": {"share": 1}}}', /no setting "fees"/],
  [
    '{"version": 1, "mapping": {"tables": [{"name": "a", "headers": [], "columns": {"what": "b"}}]}}',
    /"tables"/,
  ],
])("%s is refused", (text, message) => expect(() => parseSetup(text)).toThrow(message));
