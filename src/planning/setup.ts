import { FIELDS } from "../tables/fields";
import { NO_MAPPING, type Mapping } from "../tables/mapping";
import { ROLES } from "../tables/roles";
import { SETTING_NAMES, settingFault, type PlanSettings, type SettingName } from "./settings";

const VERSION = 2;

/** What is saved in a workbook, or in a setup file. */
export interface Setup {
  readonly version: typeof VERSION;
  readonly mapping: Mapping;
  /** Only what the planner has set. The rest are placeholders. */
  readonly settings: Partial<PlanSettings>;
}

export const EMPTY_SETUP: Setup = { version: VERSION, mapping: NO_MAPPING, settings: {} };

/** A setup cannot be used. The message says why, and is shown as it is. */
export class SetupError extends Error {}

export function setupText(setup: Setup): string {
  return `${JSON.stringify(setup, null, 2)}\n`;
}

type Test = (value: unknown) => boolean;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isText: Test = (value) => typeof value === "string";
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const recordOf =
  (test: Test): Test =>
  (value) =>
    isObject(value) && Object.values(value).every(test);
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const shaped =
  (tests: Record<string, Test>): Test =>
  (value) =>
    isObject(value) &&
    Object.keys(value).every((key) => Object.hasOwn(tests, key)) &&
    Object.entries(tests).every(([key, test]) => test(value[key]));

const MAPPING_PARTS: Readonly<Record<keyof Mapping, Test>> = {
  tables: listOf(
    shaped({
      name: isText,
      headers: listOf(isText),
      role: optional((role) => ROLES.some(({ name }) => name === role)),
      columns: shaped(
        Object.fromEntries(
          FIELDS.map((field) => [field, optional((header) => header === null || isText(header))]),
        ),
      ),
      headerRow: optional((row) => Number.isInteger(row) && (row as number) >= 0),
      history: optional(shaped({ first: isText, last: isText })),
      accepted: optional((accepted) => typeof accepted === "boolean"),
    }),
  ),
  answers: recordOf(isText),
  offered: recordOf(listOf(isText)),
};

function checkNames(part: Record<string, unknown>, known: readonly string[], what: string): void {
  const stranger = Object.keys(part).find((name) => !known.includes(name));
  if (stranger !== undefined)
    throw new SetupError(`The setup has no ${what} "${stranger}". There are: ${known.join(", ")}.`);
}

/** Reads a saved setup. One written by hand may leave out its mapping or its settings. */
export function parseSetup(text: string): Setup {
  let saved: unknown;
  try {
    saved = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    throw new SetupError("The setup is damaged, or is no setup: it is not JSON.");
  }
  if (!isObject(saved) || typeof saved.version !== "number")
    throw new SetupError("This is no setup: it has no version.");
  if (saved.version !== 1 && saved.version !== VERSION)
    throw new SetupError(
      `The setup has version ${saved.version}, and this EXPEDITE reads up to version ${VERSION}. Open it with a newer one.`,
    );
  checkNames(saved, ["version", "mapping", "settings"], "part");

  const { mapping = {}, settings = {} } = saved;
  if (!isObject(mapping) || !isObject(settings))
    throw new SetupError("The setup is damaged: its mapping or settings are no objects.");
  checkNames(mapping, Object.keys(MAPPING_PARTS), "part of the mapping");
  for (const [part, test] of Object.entries(MAPPING_PARTS))
    if (!optional(test)(mapping[part]))
      throw new SetupError(`The setup is damaged: "${part}" in its mapping cannot be read.`);
  checkNames(settings, SETTING_NAMES, "setting");
  for (const [name, value] of Object.entries(settings)) {
    const fault = settingFault(name as SettingName, value);
    if (fault) throw new SetupError(`The setting "${name}" is ${JSON.stringify(value)}. ${fault}`);
  }
  const whole: Mapping = { ...NO_MAPPING, ...mapping };
  // Version 1 asked fewer questions. Its tables are marked, so that they plan as they did with no new ones about their layout.
  const tables = whole.tables.map((table) => (saved.version === 1 ? { ...table, accepted: true } : table));
  return { version: VERSION, mapping: { ...whole, tables }, settings };
}
