/**
 * A line that sets a private field, or the `pattern` that every value has. Other fields are left alone:
 * some share their name with a getter or a setter, which an assignment would run into.
 */
const FIELD = /^(\t+)_defineProperty\(this, "(_\w+|pattern)", (.+)\);$/gm;

/**
 * A webpack loader for Univer's formula engine, which sets every field of every value through one
 * helper. The browser cannot optimise that helper, and a large sheet spends much of its calculation in
 * it. Plain assignments give the same objects.
 */
export default function plainFields(source: string): string {
  return source.replace(FIELD, "$1this.$2 = $3;");
}
