import type { Analysis } from '../analysis';
import { outlineOf } from './outline';
import type { Question, Reply } from './types';

/** The panel's one way into an analysis. */
export function answerPanel(analysis: Analysis, question: Question): Reply {
  switch (question.kind) {
    case 'outline':
      return outlineOf(analysis);
    case 'position':
      return analysis.statementAt(question.offset) ?? null;
    default:
      return null;
  }
}
