import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const LANGUAGES = [
  'typescript',
  'tsx',
  'java',
  'kotlin',
  'python',
  'go',
  'php',
  'ruby',
  'c-sharp',
  'mybatis',
  'markdown',
];

/** In `idioms/LANGUAGE.txt` a case is a line `=== name`, the code, and a line `--> …` for each statement in it. */
export function idiomsOf(language) {
  const text = readFileSync(join(import.meta.dirname, 'idioms', `${language}.txt`), 'utf8');
  return text
    .split(/^=== /m)
    .slice(1)
    .map((block) => {
      const [name, ...lines] = block.trimEnd().split('\n');
      const isExpected = (line) => line.startsWith('--> ');
      return {
        name,
        code: `${lines.filter((line) => !isExpected(line)).join('\n')}\n`,
        expected: lines.filter(isExpected).map((line) => line.slice(4)),
      };
    });
}
