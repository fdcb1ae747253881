// The layers of docs/architecture.md, lowest first. A folder may import itself and those on earlier lines.
const LAYERS = [
  ["oracle/(syntax|failures|limits|outcome|rules)"],
  ["oracle/regimes"],
  ["oracle/runtime"],
  ["oracle/library", "oracle/incident"],
  ["oracle/macros", "oracle/rewrite"],
  ["oracle/resolve"],
  ["oracle/program"],
  ["oracle/evaluate", "oracle/explain"],
  ["oracle/mistakes"],
  ["oracle/index\\.ts"],
  ["harness/[^/]+\\.ts"],
  ["harness/input"],
  ["harness/protocol"],
  ["harness/bindings", "harness/oracle-thread"],
  ["harness/engines"],
  ["harness/suite"],
  ["harness/diagnose"],
  ["harness/fuzz"],
  ["harness/run"],
  ["reports"],
  ["harness/api", "harness/cli", "harness/checks"],
  ["cases/generators"],
  ["scripts"],
];

const TESTS = "\\.test\\.ts$";

module.exports = {
  forbidden: [
    ...LAYERS.flatMap((folders, level) =>
      folders.map((folder) => ({
        name: "one-way",
        severity: "error",
        from: { path: `^${folder}` },
        to: {
          path: "^(oracle|harness|reports|cases|scripts)/",
          pathNot: [folder, ...LAYERS.slice(0, level).flat()].map((allowed) => `^${allowed}`),
        },
      })),
    ),
    { name: "oracle-without-node", severity: "error", from: { path: "^oracle" }, to: { dependencyTypes: ["core"] } },
  ],
  options: { exclude: { path: [TESTS, "node_modules"] }, tsPreCompilationDeps: true },
};
