const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** Each layer may import only those before it. */
const LAYERS = ["core", "functions", "tables", "planning", "reports", "taskpane", "hosts"];

const allBut = (folder, ...files) => [`**/${folder}/*`, ...files.map((file) => `!**/${folder}/${file}`)];

/** Reading knows no solver, and planning sees no cell. */
const OUT_OF_SIGHT = {
  tables: allBut("core", "work", "errors", "validate"),
  planning: [
    ...allBut(
      "tables",
      "records",
      "forecast-periods",
      "calendar",
      "mapping",
      "fields",
      "roles",
      "collections",
    ),
    "**/functions/**",
  ],
};

function forbidImports(files, group) {
  const patterns = [{ group, message: "Imports point one way, toward core: see docs/architecture.md." }];
  return { files: [files], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

const folders = (names) => names.flatMap((name) => [`**/${name}`, `**/${name}/**`]);

module.exports = typescript.config(
  { ignores: ["dist", "lib", "coverage"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["src/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
    },
  },
  ...LAYERS.slice(0, -1).map((layer, i) =>
    forbidImports(`src/${layer}/**`, [
      ...folders([...LAYERS.slice(i + 1), "cli"]),
      ...(OUT_OF_SIGHT[layer] ?? []),
      "@univerjs/*",
    ]),
  ),
  forbidImports("src/cli/**", folders(["taskpane", "hosts"])),
  forbidImports("src/hosts/excel/**", [...folders(["browser", "cli"]), "@univerjs/*"]),
  forbidImports("src/hosts/browser/**", folders(["excel", "cli"])),
  { files: ["src/taskpane/**"], rules: { "no-restricted-globals": ["error", "Office", "Excel"] } },
  {
    files: ["src/{core,functions,tables,planning,reports}/**"],
    rules: { "no-restricted-globals": ["error", "Office", "Excel", "window", "document"] },
  },
  {
    // The plugin's own preset clashes with typescript-eslint's, so its rules are listed.
    files: ["src/hosts/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(
      [
        "call-sync-after-load",
        "call-sync-before-read",
        "load-object-before-read",
        "no-context-sync-in-loop",
        "no-empty-load",
        "no-office-initialize",
      ].map((rule) => [`office-addins/${rule}`, "error"]),
    ),
  },
  {
    files: ["test/**", "*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.jest, ...globals.browser } },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
