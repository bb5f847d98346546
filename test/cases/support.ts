import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { planAsJson } from "../cli/plan-support";

const FIGURES = ["demandPerDay", "vmr", "leadTimeDays", "price", "netStock", "reorderPoint"];

export const filesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => /\.(csv|xlsx)$/.test(name))
    .map((name) => join(folder, name));

const planFolder = (folder, answers = {}) =>
  planAsJson(
    ...filesIn(folder),
    ...Object.entries(answers).map(([id, choice]) => `--answer=${id}=${choice}`),
  );

const itemIn = ({ items }, code) => items.find(({ item }) => item === code);
const unitsOf = ({ expedite }, order) =>
  expedite.reduce((sum, line) => sum + (line.order === order ? line.units : 0), 0);

function unlikeTwin(result, twin, { compare, tolerance }) {
  const fields = compare
    .filter((name) => name !== "expedite")
    .flatMap((name) => (name === "items" ? FIGURES : name));
  const orders = compare.includes("expedite") ? [...result.expedite, ...twin.expedite] : [];
  const pairs = [
    ...twin.items.flatMap((plain) =>
      fields.map((field) => [
        `${plain.item} ${field}`,
        itemIn(result, plain.item)?.[field] ?? null,
        plain[field] ?? null,
      ]),
    ),
    ...orders.map(({ order }) => [`${order} units`, unitsOf(result, order), unitsOf(twin, order)]),
  ];
  const agree = (read, plain) =>
    read === null || plain === null ? read === plain : Math.abs(read - plain) <= tolerance * Math.abs(plain);
  return pairs
    .filter(([, read, plain]) => !agree(read, plain))
    .map(([what, read, plain]) => `${what}: ${read} for ${plain}`);
}

function unexpected(result, { expedites, chases, spares = [], between = [], warns = [] }) {
  const isWarnedOf = (code) => itemIn(result, code).notes.length + itemIn(result, code).doubts.length > 0;
  return [
    ...between.flatMap(([code, field, least, most]) => {
      const value = itemIn(result, code)?.[field] ?? NaN;
      return value >= least && value <= most ? [] : `${code} ${field}: ${value}, not ${least} to ${most}`;
    }),
    ...expedites.filter((order) => !(unitsOf(result, order) > 0)).map((order) => `${order} is not expedited`),
    ...spares.filter((order) => unitsOf(result, order) > 0).map((order) => `${order} is expedited`),
    ...chases
      .filter((order) => !result.chase.some((line) => line.order === order))
      .map((order) => `${order} is not chased`),
    ...warns.filter((code) => !isWarnedOf(code)).map((code) => `${code} has no note`),
  ];
}

/** Plans each case of a folder. It must raise just the questions that `answers` has for it, and be right with those answers. */
export function testCases(folder, cases, answers = {}) {
  test.each(Object.entries(cases).map(([name, rules]) => [name, rules.why, rules]))(
    "%s: %s",
    async (name, _, rules) => {
      const { questions } = await planFolder(join(folder, name));
      expect(questions.map(({ id }) => id)).toEqual(Object.keys(answers[name] ?? {}));
      expect(JSON.stringify(questions)).toContain(rules.mustAsk ?? "");
      const result = await planFolder(join(folder, name), answers[name]);
      expect([result.questions, unexpected(result, rules)]).toEqual([[], []]);
      if (!existsSync(join(folder, name, "clean"))) return;
      const twin = await planFolder(join(folder, name, "clean"));
      expect(twin.items[0].demandPerDay).toBeGreaterThan(0);
      expect(unlikeTwin(result, twin, rules)).toEqual([]);
    },
  );
}
