/** Reads a session pasted from the `mysql` client. */

const PROMPT = /^\s*(?:mysql|(?:MySQL|MariaDB) \[[^\]]*\])>/;
const CONTINUATION = /^\s*(?:-|'|"|`|\/\*)>/;
const TABLE_RULE = /^\s*\+[-+]+\+\s*$/;
const ROW_HEADING = /^\s*\*{3,} \d+\. row \*{3,}\s*$/;
const STATUS =
  /^\s*(?:Query OK,|Rows matched: |Records: \d|\d+ rows? in set|Empty set|ERROR \d+ \(|Database changed|Reading table information|You can turn off this feature|\^C|Bye\s*$)/;
const DEFINITION = /(?<=^\s*(?:Create Table:|\|[^|]+\|)\s+)CREATE (?:TEMPORARY )?TABLE /;
const SIGNS_OF_A_TRANSCRIPT = /mysql>|\]>|-\+[ \t]*[\r\n]|\d\. row \*\*\*|Create Table: /;

/** What the last line was part of. `definition` is the result of `SHOW CREATE TABLE`, which is worth keeping. */
type Region = 'sql' | 'prompt' | 'table' | 'cell' | 'vertical' | 'definition';

function blank(text: string): string {
  return ' '.repeat(text.length);
}

function blankTo(line: string, end: number): string {
  return ' '.repeat(end) + line.slice(end);
}

/** Turns prompts and the client's output into spaces, so that only SQL is left and every offset stays. */
export function blankTranscript(text: string): string {
  if (!SIGNS_OF_A_TRANSCRIPT.test(text)) return text;
  let region: Region = 'sql';
  return text.replace(/[^\r\n]+/g, (line) => {
    const [kept, next] = region === 'definition' ? readDefinition(line) : readLine(line, region);
    region = next;
    return kept;
  });
}

function readLine(line: string, region: Region): [string, Region] {
  const prompt = PROMPT.exec(line) ?? (region === 'prompt' ? CONTINUATION.exec(line) : null);
  if (prompt) return [blankTo(line, prompt[0].length), 'prompt'];
  if (STATUS.test(line)) return [blank(line), 'sql'];
  if (TABLE_RULE.test(line)) return [blank(line), 'table'];
  if (ROW_HEADING.test(line)) return [blank(line), 'vertical'];
  const definition = line.includes('CREATE ') ? DEFINITION.exec(line) : null;
  if (definition) return readDefinition(blankTo(line, definition.index));
  if (region === 'cell' || (region === 'table' && line.trimStart().startsWith('|')))
    return [blank(line), line.trimEnd().endsWith('|') ? 'table' : 'cell'];
  return region === 'vertical' ? [blank(line), region] : [line, 'sql'];
}

/** The server prints no semicolon, so one takes the place of the cell's border or of the output that follows. */
function readDefinition(line: string): [string, Region] {
  const content = line.trimEnd();
  if (content.endsWith(';')) return [line, 'sql'];
  if (content.endsWith('|')) return [`${content.slice(0, -1)};`.padEnd(line.length), 'table'];
  if (![PROMPT, STATUS, ROW_HEADING].some((ending) => ending.test(line))) return [line, 'definition'];
  const [kept, region] = readLine(line, 'sql');
  return [`;${kept.slice(1)}`, region];
}
