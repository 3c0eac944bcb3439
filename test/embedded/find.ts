import { join, resolve } from 'node:path';
import { copyGrammars } from '../../scripts/bundles.mjs';
import { findEmbeddedSql } from '../../src/embedded';
import { loadParser } from '../../src/workspace/grammars';

// Each test worker has its own copy, so that none reads a grammar while another writes it.
const folder = resolve('.cache', `worker-${process.env.VITEST_POOL_ID}`);
await copyGrammars(folder);

export const grammarFolder = join(folder, 'grammars');

export const find = (language, code) =>
  findEmbeddedSql(code, language, (grammar) => loadParser(grammarFolder, grammar));

export const tidy = (text) => text.replace(/\s+/g, ' ').trim();

/** Each statement on one line. `T1` marks those of the first transaction, and `declined` those without an answer. */
export async function statementsIn(language, code) {
  const { pieces } = await find(language, code);
  const transactions = [...new Set(pieces.flatMap(({ transaction }) => transaction ?? []))];
  return pieces.map(({ sql, transaction, declined, autocommit }) =>
    [
      transaction && `T${transactions.indexOf(transaction) + 1}`,
      transaction?.isolation,
      autocommit && 'autocommit',
      declined && 'declined',
      tidy(sql.text),
    ]
      .filter(Boolean)
      .join(': '),
  );
}
