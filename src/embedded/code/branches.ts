import type { Template } from '../template';
import type { Variable } from './scope';
import type { Strings } from './strings';
import type { Condition, List, Value } from './values';

type Changes = Map<Variable, Value | undefined>;

export interface Arm {
  condition: Condition;
  changes: Changes;
}

/** Runs each arm of a branch from the same state, and joins what they did to the variables. */
export class Branches {
  /** For each arm that is running, what the variables held before it. */
  private readonly journals: Changes[] = [];

  constructor(private readonly strings: Strings) {}

  set(variable: Variable, value: Value | undefined): void {
    const journal = this.journals.at(-1);
    if (journal && !journal.has(variable)) journal.set(variable, variable.value);
    variable.value = value;
  }

  /** Runs an arm, undoes it, and returns what it had set. */
  attempt(arm: () => void): Changes {
    const journal: Changes = new Map();
    this.journals.push(journal);
    arm();
    this.journals.pop();
    const changes: Changes = new Map();
    for (const [variable, before] of journal) {
      changes.set(variable, variable.value);
      variable.value = before;
    }
    return changes;
  }

  join(arms: readonly Arm[], exhaustive: boolean): void {
    for (const variable of new Set(arms.flatMap(({ changes }) => [...changes.keys()]))) {
      const changing = arms.filter(({ changes }) => changes.has(variable));
      const outcomes = changing.map(({ condition, changes }) => ({
        condition,
        value: changes.get(variable),
      }));
      const mayStay = variable.value && (!exhaustive || changing.length < arms.length);
      const otherwise = mayStay ? variable.value : outcomes.pop()?.value;
      const joined = outcomes.reduceRight(
        (rest, { condition, value }) => this.either(condition, value, rest),
        otherwise,
      );
      this.set(variable, joined);
    }
  }

  either(condition: Condition, then: Value | undefined, otherwise: Value | undefined): Value | undefined {
    if (then?.kind === 'list' && otherwise?.kind === 'list') return eitherList(condition, then, otherwise);
    if (then?.kind !== 'text' || otherwise?.kind !== 'text') return undefined;
    const span = {
      start: Math.min(then.span.start, otherwise.span.start),
      end: Math.max(then.span.end, otherwise.span.end),
    };
    const template = eitherTemplate(condition, then.template, otherwise.template);
    return this.strings.make(template, span, [then, otherwise], then.role);
  }
}

function sharedLength<T>(a: readonly T[], b: readonly T[]): number {
  const differing = a.findIndex((item, at) => item !== b[at]);
  return differing < 0 ? a.length : differing;
}

function eitherTemplate(condition: Condition, then: Template, otherwise: Template): Template {
  const shared = sharedLength(then, otherwise);
  const [added, instead] = [then.slice(shared), otherwise.slice(shared)];
  // The answer is for the statement with all of its optional parts.
  const arms = added.length > 0 ? { then: added, otherwise: instead } : { then: instead, otherwise: added };
  return [...then.slice(0, shared), { kind: 'choice', ...condition, ...arms }];
}

function eitherList(condition: Condition, then: List, otherwise: List): List {
  const shared = sharedLength(then.items, otherwise.items);
  return { kind: 'list', items: then.items.map((item, at) => (at < shared ? item : { condition, ...item })) };
}
