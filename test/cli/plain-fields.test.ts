import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import plainFields from "../../src/cli/dev/plain-fields";

const FOLDER = join(__dirname, "..", "..", "node_modules", "@univerjs", "engine-formula", "lib", "es");
const engine = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".js"))
  .map((name) => readFileSync(join(FOLDER, name), "utf8"))
  .join("\n");

const names = (source, pattern) => new Set(Array.from(source.matchAll(pattern), ([, name]) => name));

test("a private field becomes an assignment, and others stay as they are", () => {
  const kept = '\t_defineProperty(this, "row", -1);\n\t_defineProperty(this, "_box", {\n';
  expect(plainFields(`\t_defineProperty(this, "_cache", new Map());\n${kept}`)).toBe(
    `\tthis._cache = new Map();\n${kept}`,
  );
});

test("the installed engine's values are rewritten, and no field that has a getter or a setter", () => {
  const lines = plainFields(engine).split("\n");
  const changed = engine.split("\n").filter((line, i) => line !== lines[i]);
  const fields = names(changed.join("\n"), /\(this, "(\w+)"/g);
  expect([...fields]).toEqual(expect.arrayContaining(["_value", "pattern"]));
  expect([...names(engine, /^\s*[gs]et (\w+)\(/gm)].filter((name) => fields.has(name))).toEqual([]);
});
