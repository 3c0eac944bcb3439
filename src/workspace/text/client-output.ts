/** What the `mysql` client prints before a definition: in a table, under `\G`, or in batch mode. */
const BEFORE_DEFINITION = /^(?:\|[^|\n]+\| | *Create Table: |[^\s(;]+\t)(?=CREATE TABLE `)/gm;
const AFTER_DEFINITION = /[ \t]*\|?[ \t]*\r?\n(?![ (]|\)|\/\*!|PARTITION|SUBPARTITION)|[ \t]*\|?[ \t]*$/g;
const SHOW_CREATE = /^(?:\|\s*Table\s*\|\s*Create Table\s*\|| *Create Table: |Table\tCreate Table)/m;

/**
 * Reduces pasted `SHOW CREATE TABLE` output to its definitions, each on the line where it was.
 * Any other text comes back unchanged.
 */
export function withoutClientOutput(text: string): string {
  if (!SHOW_CREATE.test(text)) return text;
  let [definitions, done] = ['', 0];
  for (const match of text.matchAll(BEFORE_DEFINITION)) {
    const start = (AFTER_DEFINITION.lastIndex = match.index + match[0].length);
    const end = AFTER_DEFINITION.exec(text)?.index ?? text.length;
    const definition = text.slice(start, end);
    // Batch mode prints the whole definition on one line, with escapes.
    const unescaped = match[0].endsWith('\t') ? definition.replaceAll('\\n', '  ') : definition;
    definitions += `${text.slice(done, start).replace(/[^\n]/g, '')}${unescaped};`;
    done = end;
  }
  return definitions;
}
