import { DOMParser } from "@xmldom/xmldom";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { FUNCTION_GROUPS } from "../../src/taskpane/function-groups";
import { RELEASED_FUNCTIONS } from "../reference/released";
import { expectNear } from "../support/numbers";
import { DIST } from "./support/browser";

const built = (file) => readFileSync(join(DIST, file), "utf8");
const metadata = JSON.parse(built("functions.json"));
const fileAt = (url) => /^https:\/\/localhost:3000\/([^#]+)/.exec(url)[1];

describe("functions.json", () => {
  test("has the released functions, with every argument and result a range", () => {
    const signatures = metadata.functions.map(({ id, name, parameters }) => [
      id,
      name,
      parameters.map((each) => each.name + (each.optional ? "?" : "")).join(" "),
    ]);
    expect(signatures.sort()).toEqual([...RELEASED_FUNCTIONS].sort());
    for (const { parameters, result, options } of metadata.functions) {
      for (const parameter of parameters)
        expect(parameter).toMatchObject({ type: "any", dimensionality: "matrix" });
      expect([result.dimensionality, options]).toEqual(["matrix", { cancelable: true }]);
    }
  });

  test("describes every function and argument, and links to its place on the help page", () => {
    for (const { description, parameters, helpUrl } of metadata.functions) {
      for (const text of [description, ...parameters.map((each) => each.description)])
        expect(text).toMatch(/^.{20,255}$/);
      expect(built(fileAt(helpUrl))).toContain(`id="${new URL(helpUrl).hash.slice(1)}"`);
    }
  });

  test("has only the one of the two flags that together crash Office 2021", () => {
    expect(Object.keys(metadata).sort()).toEqual(["allowCustomDataForDataTypeAny", "functions"]);
  });
});

test("functions.js registers every function, and needs only the CustomFunctions global", async () => {
  const registered = {};
  runInNewContext(built("functions.js"), {
    CustomFunctions: { associate: (id, run) => (registered[id] = run), Error },
  });
  expect(Object.keys(registered).sort()).toEqual(RELEASED_FUNCTIONS.map(([id]) => id).sort());
  // Long enough to pause, which it must manage without timers.
  const costs = await registered.OPTCOST(
    Array(50_000).fill([40]),
    [[10]],
    [[1]],
    [[1]],
    [[9]],
    [[10]],
    null,
    {},
  );
  expectNear(costs[49_999][0], 10.2093939055399, 1e-13);
});

test.each(["functions.js", "taskpane.js", "workbook/workbook.js"])(
  "%s declares no globals, which another script on its page could overwrite",
  (file) => {
    // A script's declarations take effect before its first statement.
    const globals = {};
    expect(() => runInNewContext(`throw "not run"; ${built(file)}`, globals)).toThrow("not run");
    expect(runInNewContext("Object.keys(globalThis)", globals)).toEqual([]);
  },
);

test("functions.js and taskpane.js have no syntax that Safari took only in 16.4", () => {
  for (const file of ["functions.js", "taskpane.js"])
    expect([file, /[(=,:]\/[^/\n]{0,80}\(\?<[=!]|\bstatic\{/.exec(built(file))?.[0]]).toEqual([
      file,
      undefined,
    ]);
});

test("the pane may frame office.js's own host, and no other", () => {
  expect(/frame-src ([^;"]*)/.exec(built("taskpane.html"))[1]).toBe("https://appsforoffice.microsoft.com");
});

test.each([
  [".", ["preact", "@fluentui/web-components", "uplot", "@e965/xlsx", "lru-cache"]],
  ["workbook", ["@univerjs/core", "react-dom", "rxjs", "preact", "write-excel-file"]],
])("the notices in %s name what is bundled there, with its terms", (folder, packages) => {
  const notices = built(join(folder, "THIRD-PARTY-NOTICES.txt"));
  for (const name of packages) expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
  expect(notices).toContain(readFileSync(join(DIST, "../node_modules/preact/LICENSE"), "utf8").trim());
  expect(notices).not.toContain(DIST);
});

test("the Functions tab has a line for each function, once", () => {
  expect(FUNCTION_GROUPS.flatMap(({ lines }) => Object.keys(lines)).sort()).toEqual(
    metadata.functions.map(({ name }) => name).sort(),
  );
});

test("nothing of the browser workbook is in the add-in's bundle", () => {
  for (const file of readdirSync(DIST).filter((name) => /\.(js|css)$/.test(name)))
    expect([file, /univerjs|univerAPI/i.test(built(file))]).toEqual([file, false]);
});

test("what Excel loads at the start is at most 150 kB, compressed", () => {
  const files = ["taskpane.html", "taskpane.css", "taskpane.js", "functions.js", "functions.json"];
  expect(files.reduce((total, file) => total + gzipSync(built(file)).length, 0)).toBeLessThanOrEqual(150_000);
});

test.each([".", "workbook"])(
  "in %s, What-if, Plan and the file readers are parts of their own, named by content",
  (folder) => {
    const atStart = ["functions.js", "taskpane.js", "workbook.js"];
    const parts = readdirSync(join(DIST, folder)).filter(
      (name) => name.endsWith(".js") && !atStart.includes(name),
    );
    expect(parts.filter((name) => !/\.[0-9a-f]{20}\.js$/.test(name))).toEqual([]);
    expect(parts.map((name) => name.split(".")[0])).toEqual(
      expect.arrayContaining(["what-if", "plan", "files"]),
    );
  },
);

// The orders and lengths are from Microsoft's manifest reference and its page on element ordering.
describe("the manifest", () => {
  const root = new DOMParser().parseFromString(built("manifest.xml"), "text/xml").documentElement;
  const all = (name) => Array.from(root.getElementsByTagName(name));
  const childrenOf = (element) => Array.from(element.childNodes).filter((node) => node.nodeType === 1);
  const resources = Object.fromEntries(
    all("Resources")
      .flatMap(childrenOf)
      .flatMap(childrenOf)
      .map((node) => [node.getAttribute("id"), node]),
  );
  const valueOf = (element) =>
    element.getAttribute("DefaultValue") ?? valueOf(resources[element.getAttribute("resid")]);

  test.each(
    [
      [
        root,
        "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
      ],
      [all("VersionOverrides")[0], "Hosts Resources"],
      [all("Host")[1], "Runtimes AllFormFactors DesktopFormFactor"],
      [all("ExtensionPoint")[0], "Script Page Metadata Namespace"],
      [all("DesktopFormFactor")[0], "GetStarted FunctionFile ExtensionPoint"],
      [all("Group")[0], "Label Icon Control"],
      [all("Control")[0], "Label Supertip Icon Action"],
      [all("Action")[0], "SourceLocation"],
      [all("Resources")[0], "bt:Images bt:Urls bt:ShortStrings bt:LongStrings"],
    ].map(([element, order]) => [order, element]),
  )("has elements in the order %s", (order, element) => {
    expect(
      childrenOf(element)
        .map((child) => child.tagName)
        .join(" "),
    ).toBe(order);
  });

  test("refers to each resource, by the right kind, within the lengths allowed", () => {
    const kinds = {
      "bt:Image": "bt:Images",
      Label: "bt:ShortStrings",
      Title: "bt:ShortStrings",
      Namespace: "bt:ShortStrings",
      Description: "bt:LongStrings",
    };
    const users = all("*").filter((element) => element.hasAttribute("resid"));
    expect([...new Set(users.map((user) => user.getAttribute("resid")))].sort()).toEqual(
      Object.keys(resources).sort(),
    );
    for (const user of users) {
      const kind = resources[user.getAttribute("resid")].parentNode.tagName;
      expect(kind).toBe(kinds[user.tagName] ?? "bt:Urls");
      expect(user.getAttribute("resid").length).toBeLessThanOrEqual(32);
      expect(valueOf(user).length).toBeLessThanOrEqual(kind === "bt:ShortStrings" ? 125 : 250);
    }
    expect(valueOf(all("Description")[0]).length).toBeLessThanOrEqual(250);
    expect(all("Version")[0].textContent).toMatch(/^[1-9]\d{0,4}(\.\d{1,5}){3}$/);
  });

  test("has one shared runtime for the functions and the pane, which Office 2021 can run", () => {
    const pages = [
      ...all("Runtime"),
      ...all("FunctionFile"),
      ...[...all("Page"), ...all("Action")].flatMap(childrenOf),
    ];
    expect(pages.map((page) => page.getAttribute("resid"))).toEqual(Array(4).fill("Pane.Url"));
    expect(all("Runtime")[0].getAttribute("lifetime")).toBe("long");
    expect(valueOf(all("Namespace")[0])).toBe("EXPEDITE");
    expect(all("Set").map((set) => `${set.getAttribute("Name")} ${set.getAttribute("MinVersion")}`)).toEqual([
      "SharedRuntime 1.1",
      "ExcelApi 1.9",
    ]);
  });

  test("has URLs that resolve in dist, and icons of the sizes they claim", () => {
    const urls = all("*")
      .map((element) => element.getAttribute("DefaultValue"))
      .filter((value) => value?.includes("://"));
    expect(urls.length).toBeGreaterThan(0);
    expect(urls.filter((url) => !existsSync(join(DIST, fileAt(url))))).toEqual([]);
    const icons = [
      [all("IconUrl")[0], 32],
      [all("HighResolutionIconUrl")[0], 64],
      ...all("Icon")
        .flatMap(childrenOf)
        .map((icon) => [icon, Number(icon.getAttribute("size"))]),
    ];
    for (const [icon, size] of icons) {
      const png = readFileSync(join(DIST, fileAt(valueOf(icon))));
      expect([png.toString("ascii", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
        "PNG",
        size,
        size,
      ]);
    }
  });
});
