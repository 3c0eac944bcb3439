import type { Language } from '../workspace';

/** A verb with the word that follows it in a statement. `Array.from(…)` and `from './module'` are not that word. */
const STATEMENT = new RegExp(
  [
    /select\b[^]{0,4000}?(?:[\s"'`]|\\n)from\b(?!\s*['"][\w.@~#/])/,
    /update\b[^]{0,400}?(?:[\s"'`]|\\n)set[\s"'`\\]/,
    /(?:insert|replace|delete)(?:\s|\\n)[^]{0,100}?\b(?:into|from|values?)\b/,
    /(?:lock|alter|create|drop|rename|flush|truncate)\s+(?:\w+\s+)?(?:tables?|index)\s/,
    /truncate\s+\w+\s*["'`;]|select\s+get_lock\b/,
  ]
    .map(({ source }) => `(?<![.\\w](?<!\\\\[nt]))(?:${source})`)
    .join('|'),
  'i',
);

/** Whether a text is worth starting the language server for. It errs towards yes. */
export function showsSql(text: string, language: Language): boolean {
  if (language === 'sql') return true;
  if (language === 'mybatis') return /<mapper\b/.test(text);
  if (language === 'markdown') return /(?:```|~~~)\s*(?:my)?sql/i.test(text);
  return STATEMENT.test(text);
}
