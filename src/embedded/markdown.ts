import type { EmbeddedSql, HostComment, HostFile } from './found';
import { MappedText } from './mapped-text';
import { plainPiece } from './piece';

const OPENING = /^([ \t>]*)(?:(?:[-*+]|\d+[.)]) +)?(`{3,}|~{3,})[ \t]*\{?\.?([\w-]*)[^`]*$/;
const SQL_LANGUAGES = /^(sql|mysql|mariadb)$/i;

interface Fence {
  marker: string;
  quoted: boolean;
  isSql: boolean;
  start: number;
  lines: MappedText[];
}

/** Each `sql` fence is a script. */
export function findInMarkdown(text: string): HostFile {
  const pieces: EmbeddedSql[] = [];
  const comments: HostComment[] = [];
  let fence: Fence | undefined;
  const close = (end: number): void => {
    if (fence?.isSql)
      pieces.push(plainPiece('script', MappedText.join(fence.lines), { start: fence.start, end }));
    fence = undefined;
  };
  for (const { 0: line, index: start } of text.matchAll(/[^\n]*\n|[^\n]+/g)) {
    if (!fence) {
      const [, margin = '', marker, language = ''] = OPENING.exec(line) ?? [];
      const isSql = SQL_LANGUAGES.test(language);
      if (marker)
        fence = { marker, quoted: margin.includes('>'), isSql, start: start + line.length, lines: [] };
      else if (/^\s*<!--/.test(line))
        comments.push({ text: line.trimEnd(), span: { start, end: start + line.trimEnd().length } });
      continue;
    }
    const margin = fence.quoted ? (/^(?: *> ?)*/.exec(line)?.[0].length ?? 0) : 0;
    const content = line.slice(margin);
    if (content.trim().startsWith(fence.marker) && /^[`~]+$/.test(content.trim())) close(start);
    else fence.lines.push(MappedText.verbatim(content, start + margin));
  }
  close(text.length);
  return { pieces, comments };
}
