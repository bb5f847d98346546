jest.mock("node:child_process");

const { platform, argv } = process;

/** Runs the script as on another system, with nothing really started. */
function runOn(system, action) {
  jest.resetModules();
  const { spawnSync } = require("node:child_process");
  spawnSync.mockReturnValue({ status: 0 });
  const complaints = jest.spyOn(console, "error").mockImplementation(() => undefined);
  Object.defineProperty(process, "platform", { value: system });
  process.argv = ["node", "sideload", action];
  require("../../src/cli/dev/sideload");
  return {
    started: spawnSync.mock.calls.map(([, args]) => args),
    said: complaints.mock.calls.join(" "),
    status: process.exitCode,
  };
}

afterEach(() => {
  Object.defineProperty(process, "platform", { value: platform });
  Object.assign(process, { argv, exitCode: undefined });
  jest.restoreAllMocks();
});

test.each([
  ["win32", "start", ["--no-debug"]],
  ["darwin", "stop", []],
])("on %s it hands %s to office-addin-debugging", (system, action, flags) => {
  expect(runOn(system, action).started).toEqual([
    [require.resolve("office-addin-debugging/cli.js"), action, "manifest.xml", ...flags],
  ]);
});

test("elsewhere it says so and starts nothing", () => {
  expect(runOn("linux", "start")).toEqual({
    started: [],
    said: expect.stringMatching(/Windows or macOS\. Nothing was changed/),
    status: 1,
  });
});

test("office-addin-debugging has all that it needs; its manifest reader uses fs-extra without declaring it", () => {
  const { status } = jest
    .requireActual("node:child_process")
    .spawnSync(process.execPath, [require.resolve("office-addin-debugging/cli.js"), "--version"]);
  expect(status).toBe(0);
});
