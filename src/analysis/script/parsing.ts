import { Declined, parseStatement, ServerError, walk, type Span, type Statement } from '../../sql';
import { Slot, type AnalysisCache } from '../cache';

export type Parsed =
  | { readonly kind: 'statement'; readonly statement: Statement; readonly hasPlaceholders: boolean }
  | { readonly kind: 'problem'; readonly reason: string; readonly span?: Span };

const PARSED = new Slot<Parsed>();

export function parse(text: string, cache: AnalysisCache): Parsed {
  return cache.recall(PARSED, text, () => {
    try {
      const statement = parseStatement(text);
      return { kind: 'statement', statement, hasPlaceholders: hasPlaceholders(text, statement) };
    } catch (error) {
      const span = error instanceof ServerError || error instanceof Declined ? error.span : undefined;
      return { kind: 'problem', reason: reasonOf(error), span };
    }
  });
}

function hasPlaceholders(text: string, statement: Statement): boolean {
  if (!/[?:%#$]/.test(text)) return false;
  let found = false;
  walk(statement, (node) => {
    found ||= node.kind === 'placeholder';
    return !found;
  });
  return found;
}

/** A defect of ours costs one statement, and is not passed off as the user's mistake. */
export function reasonOf(error: unknown): string {
  if (error instanceof ServerError || error instanceof Declined) return error.message;
  return `Lock Lens failed on this statement: ${error instanceof Error ? error.message : String(error)}`;
}
