import type { Parser } from '@vscode/tree-sitter-wasm';
import type { Grammar } from './code/languages';
import type { HostFile } from './found';
import { MAX_MEAN_LINE_LENGTH } from './limits';
import { findInMarkdown } from './markdown';
import { findInMapper } from './mybatis';
import { mayHoldSql } from './recognise';
import { findInCode } from './code/find-in-code';

export type HostLanguage = Grammar | 'mybatis' | 'markdown';

/** Finds the SQL in a file of another language. A parser is asked for only if the text may hold some. */
export async function findEmbeddedSql(
  text: string,
  language: HostLanguage,
  parserFor: (grammar: Grammar) => Promise<Parser>,
): Promise<HostFile> {
  const nothing = { pieces: [], comments: [] };
  if (language === 'markdown') return findInMarkdown(text);
  if (language === 'mybatis') return /<mapper\b/.test(text) ? findInMapper(text) : nothing;
  if (!mayHoldSql(text) || isMinified(text)) return nothing;
  return findInCode(text, language, await parserFor(language));
}

const isMinified = (text: string): boolean =>
  text.length > 10 * MAX_MEAN_LINE_LENGTH && text.length / text.split('\n').length > MAX_MEAN_LINE_LENGTH;
