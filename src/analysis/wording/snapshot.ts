import type { Isolation } from '../settings';
import { code, say, type Prose } from './prose';

const WHAT_IT_SEES: Readonly<Record<Isolation, string>> = {
  'READ UNCOMMITTED': 'the newest rows, committed or not',
  'READ COMMITTED': 'what was committed when the statement started',
  'REPEATABLE READ': "what was committed at the transaction's first read",
  SERIALIZABLE: 'what was committed when the statement started, as it runs outside a transaction',
};

export const whySnapshot = (isolation: Isolation): Prose =>
  say`It sees ${WHAT_IT_SEES[isolation]}. It waits for no writer and no writer waits for it; only DDL and ${code('LOCK TABLES')} do.`;
