require("tsx/cjs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const MiniCssExtractPlugin = require("mini-css-extract-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { helpPage } = require("./src/cli/dev/help-page.ts");
const { NOTICES, noticesFor } = require("./src/cli/dev/notices.ts");
const { READY_WORKING, readyWorking } = require("./src/cli/dev/ready-working.ts");
const { declarationFiles } = require("./src/cli/dev/reference.ts");
const { POLICIES, RESPONSE_HEADERS } = require("./src/cli/headers.ts");
const { DEVELOPMENT_URL } = require("./src/cli/site.ts");

const dist = path.resolve(__dirname, "dist");

/** For what is loaded on demand. The hash keeps a cached part of one release out of another. */
const chunkFilename = "[name].[contenthash].js";

function bundle(name, settings) {
  return {
    name,
    context: __dirname,
    target: ["web", "es2022"],
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        // `npm run typecheck` checks the types.
        {
          test: /\.tsx?$/,
          loader: "ts-loader",
          options: { transpileOnly: true, compilerOptions: { noEmit: false } },
        },
        { test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"] },
        {
          test: /@univerjs[\\/]engine-formula[\\/].*\.js$/,
          loader: require.resolve("./src/cli/dev/plain-fields.ts"),
        },
      ],
    },
    optimization: {
      // webpack's default minifier drops a call that Univer needs, which leaves a blank page.
      minimizer: [
        new MinimizerPlugin({
          minify: MinimizerPlugin.esbuildMinify,
          minimizerOptions: {
            // An older target turns private fields into WeakMaps, which slows the solver's cache.
            target: "es2022",
            // Excel for Mac runs on Safari, which took these only in 16.4.
            supported: { "class-static-blocks": false, "regexp-lookbehind-assertions": false },
            // Without the wrapper, esbuild's helpers become globals with one-letter names.
            format: "iife",
          },
        }),
      ],
    },
    performance: false,
    stats: "errors-warnings",
    ...settings,
  };
}

/** A plugin that adds one file, whose content `make` gives for the compilation. */
function generatedFile(name, make) {
  return ({ hooks, webpack }) =>
    hooks.thisCompilation.tap(name, (compilation) =>
      compilation.hooks.processAssets.tapPromise(
        { name, stage: webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE },
        async () =>
          compilation.emitAsset(name, new webpack.sources.RawSource(Buffer.from(await make(compilation)))),
      ),
    );
}

/** Lists each package that has code in a bundle, with its licence. */
function notices() {
  return generatedFile(NOTICES, ({ modules }) =>
    noticesFor([...modules].map((each) => each.nameForCondition() ?? "")),
  );
}

/** What Excel loads. It is built apart from the browser workbook, so that none of that can enter it. */
function addIn() {
  return bundle("add-in", {
    // functions.js stands alone. The pane shares its page, and so uses its copy of the solver.
    entry: {
      functions: "./src/functions/index.ts",
      taskpane: { import: "./src/hosts/excel/main.ts", dependOn: "functions" },
    },
    output: {
      path: dist,
      publicPath: "",
      chunkFilename,
      globalObject: "globalThis",
      uniqueName: "addIn",
      clean: { keep: /^workbook/ },
    },
    plugins: [
      new CustomFunctionsMetadataPlugin({ input: declarationFiles(), output: "functions.json" }),
      new MiniCssExtractPlugin(),
      new HtmlPlugin({
        filename: "taskpane.html",
        template: "src/hosts/excel/taskpane.html",
        templateParameters: { policy: POLICIES.pane },
        // The functions must be registered by the time office.js reports ready.
        scriptLoading: "blocking",
        hash: true,
      }),
      new HtmlPlugin({ filename: "help.html", templateContent: helpPage, inject: false }),
      generatedFile(READY_WORKING, readyWorking),
      notices(),
      new CopyPlugin({ patterns: [{ from: "assets/*.png" }, { from: "manifest.xml" }] }),
    ],
  });
}

function browserWorkbook() {
  return bundle("workbook", {
    entry: { workbook: "./src/hosts/browser/main.ts" },
    output: { path: path.join(dist, "workbook"), publicPath: "", chunkFilename, clean: true },
    cache: { type: "filesystem", buildDependencies: { config: [__filename] } },
    plugins: [
      new MiniCssExtractPlugin(),
      notices(),
      new HtmlPlugin({
        template: "src/hosts/browser/index.html",
        templateParameters: { policy: POLICIES.workbook },
        hash: true,
      }),
    ],
  });
}

/** For sideloading. Asking for the certificate installs it, so that happens only when serving. */
async function developmentServer() {
  const options = await require("office-addin-dev-certs").getHttpsServerOptions();
  const { hostname, port } = new URL(DEVELOPMENT_URL);
  return {
    host: hostname,
    port,
    server: { type: "https", options },
    headers: RESPONSE_HEADERS,
    static: false,
    hot: false,
    client: false,
  };
}

module.exports = async (env) =>
  env.WEBPACK_SERVE
    ? // The default source maps use eval, which the pane's security policy forbids.
      { ...addIn(), devtool: "source-map", devServer: await developmentServer() }
    : [addIn(), browserWorkbook()];
