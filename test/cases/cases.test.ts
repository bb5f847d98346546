/* Each folder holds exports with one awkward trait, and in clean/ a twin that says the same plainly. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { planAsJson } from "../cli/plan-support";
import cases from "./cases.json";

const MOST_QUESTIONS = 2;
const FIGURES = ["demandPerDay", "vmr", "leadTimeDays", "price", "netStock", "reorderPoint"];

function planFolder(folder, answers = []) {
  const files = readdirSync(folder).filter((name) => name.endsWith(".csv"));
  return planAsJson(
    ...files.map((name) => join(folder, name)),
    ...answers.map((answer) => `--answer=${answer}`),
  );
}

/** Every result that a user can reach with the answers allowed. */
async function outcomes(folder, allowed, answers = []) {
  const result = await planFolder(folder, answers);
  if (result.questions.length === 0 || answers.length === allowed) return [result];
  const [{ id, choices }] = result.questions;
  const next = choices.map((choice) => outcomes(folder, allowed, [...answers, `${id}=${choice}`]));
  return (await Promise.all(next)).flat();
}

const unitsOf = ({ expedite }, order) =>
  expedite.reduce((sum, line) => sum + (line.order === order ? line.units : 0), 0);

function faultsOf(result, twin, { compare, tolerance, expedites, chases }) {
  if (result.questions.length > 0) return result.questions.map(({ text }) => `Asks: ${text}`);
  const fields = compare
    .filter((name) => name !== "expedite")
    .flatMap((name) => (name === "items" ? FIGURES : name));
  const orders = compare.includes("expedite") ? [...result.expedite, ...twin.expedite] : [];
  const pairs = [
    ...twin.items.flatMap((plain) => {
      const read = result.items.find(({ item }) => item === plain.item);
      return fields.map((field) => [`${plain.item} ${field}`, read?.[field] ?? null, plain[field] ?? null]);
    }),
    ...orders.map(({ order }) => [`${order} units`, unitsOf(result, order), unitsOf(twin, order)]),
  ];
  const agree = (read, plain) =>
    read === null || plain === null ? read === plain : Math.abs(read - plain) <= tolerance * Math.abs(plain);
  return [
    ...pairs
      .filter(([, read, plain]) => !agree(read, plain))
      .map(([what, read, plain]) => `${what}: ${read} for ${plain}`),
    ...expedites.filter((order) => !(unitsOf(result, order) > 0)).map((order) => `${order} is not expedited`),
    ...chases
      .filter((order) => !result.chase.some((line) => line.order === order))
      .map((order) => `${order} is not chased`),
  ];
}

test.each(Object.entries(cases).map(([name, rules]) => [name, rules.why, rules]))(
  "%s: %s",
  async (name, _, rules) => {
    const twin = await planFolder(join(__dirname, name, "clean"));
    expect(twin.questions).toEqual([]);
    expect(twin.items[0].demandPerDay).toBeGreaterThan(0);
    const results = await outcomes(join(__dirname, name), rules.mayAsk ? MOST_QUESTIONS : 0);
    expect(results.map((result) => faultsOf(result, twin, rules))).toContainEqual([]);
  },
);
