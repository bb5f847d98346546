/* The function reference, made from the same comments as functions.json. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { signatureOf, type FunctionMetadata } from "../../functions/metadata";

const SOURCE = join(__dirname, "..", "..", "functions");

export interface Documented extends FunctionMetadata {
  readonly remarks?: string;
  readonly examples: readonly { readonly formula: string; readonly result: string }[];
}

/** The files that declare functions, in the order in which the entry imports them. */
export function declarationFiles(): string[] {
  const entry = ts.preProcessFile(readFileSync(join(SOURCE, "index.ts"), "utf8"));
  return entry.importedFiles.map(({ fileName }) => join(SOURCE, `${fileName}.ts`));
}

function textOf(comment: ts.JSDoc["comment"]): string {
  return (ts.getTextOfJSDocComment(comment) ?? "").replace(/\s+/g, " ");
}

function documentationOf(comment: ts.JSDoc): Documented {
  const tags = comment.tags ?? ts.factory.createNodeArray();
  const all = (name: string): string[] =>
    tags.filter((tag) => tag.tagName.text === name).map((tag) => textOf(tag.comment));
  const [id, name = id] = all("customfunction")[0].split(" ");
  return {
    id,
    name,
    description: textOf(comment.comment),
    parameters: tags.filter(ts.isJSDocParameterTag).map((tag) => ({
      name: tag.name.getText(),
      description: textOf(tag.comment),
      optional: tag.isBracketed,
    })),
    remarks: all("remarks")[0],
    examples: all("example")
      .map((example) => example.split(" → "))
      .map(([formula, result]) => ({ formula, result })),
  };
}

export function documentedFunctions(): Documented[] {
  return declarationFiles().flatMap((file) => {
    const source = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
    return source.statements
      .filter(ts.isFunctionDeclaration)
      .flatMap(ts.getJSDocCommentsAndTags)
      .filter(ts.isJSDoc)
      .map(documentationOf);
  });
}

const argumentLine = ({ name, description }: Documented["parameters"][number]): string =>
  `- \`${name}\`: ${description}`;

/** For each argument's name, the line that most functions have for it, if several do. */
function sharedArguments(functions: readonly Documented[]): Set<string> {
  const all = functions.flatMap(({ parameters }) => parameters);
  const lines = all.map(argumentLine);
  const uses = (line: string): number => lines.filter((other) => other === line).length;
  const usualLine = (name: string): string =>
    lines.filter((_, i) => all[i].name === name).reduce((a, b) => (uses(b) > uses(a) ? b : a));
  return new Set(all.map(({ name }) => usualLine(name)).filter((line) => uses(line) > 1));
}

function section(entry: Documented, shared: ReadonlySet<string>): string {
  const own = entry.parameters.map(argumentLine).filter((line) => !shared.has(line));
  return [
    `## ${entry.name}`,
    `\`=${signatureOf(entry)}\``,
    entry.description,
    entry.remarks,
    own.join("\n"),
    ...entry.examples.map(({ formula, result }) => `\`${formula}\` gives ${result}`),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** The text of docs/functions.md. */
export function referenceMarkdown(): string {
  const functions = documentedFunctions();
  const contents = functions.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(", ");
  const conventions = readFileSync(join(__dirname, "conventions.md"), "utf8").trim();
  const notice =
    "<!-- Made by `npm run docs` from src/functions/declarations and src/cli/dev/conventions.md. -->";
  const shared = sharedArguments(functions);
  return `${[
    notice,
    "# Function reference",
    contents,
    conventions,
    "## Shared arguments",
    "An argument has this meaning wherever a function's own section does not describe it.",
    [...shared].join("\n"),
    ...functions.map((entry) => section(entry, shared)),
  ].join("\n\n")}\n`;
}

if (require.main === module) process.stdout.write(referenceMarkdown());
