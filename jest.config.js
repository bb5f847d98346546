const shared = {
  // Looking up a global inside jest's sandbox is slow enough to dominate numerical loops.
  sandboxInjectedGlobals: ["Math", "Number", "Array", "BigInt", "Infinity", "Float64Array"],
  transform: {
    "\\.tsx?$": [
      "ts-jest",
      { diagnostics: false, tsconfig: { module: "commonjs", moduleResolution: "node10" } },
    ],
  },
};

module.exports = {
  testTimeout: 180_000,
  // By default jest leaves a core idle, which on two cores is half of them.
  maxWorkers: 2,
  projects: [
    {
      ...shared,
      displayName: "unit",
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: ["/test/e2e/"],
    },
    // These run the production build, which `npm test` makes first.
    {
      ...shared,
      displayName: "e2e",
      testMatch: ["<rootDir>/test/e2e/**/*.test.ts"],
    },
  ],
};
