import type { JSX } from 'preact';
import type { OutlineEntry } from '../../analysis';
import { Icon } from '../parts/controls';
import { itemAfterKey, useCurrentInView } from '../parts/hooks';
import { Sql } from '../parts/text';

/** Of a long file, this many statements are listed on each side of the current one. */
const REACH = 100;

interface ListProps {
  statements: readonly OutlineEntry[];
  position: number;
  onSelect(this: void, position: number): void;
}

export function StatementList({ statements, position, onSelect }: ListProps): JSX.Element {
  const list = useCurrentInView<HTMLOListElement>(position);
  const first = Math.max(0, position - REACH);
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = itemAfterKey(event, [...statements.keys()], position);
    if (target !== undefined) onSelect(target);
  };
  return (
    <nav class="statements" aria-labelledby="statements-title">
      <h2 id="statements-title">Statements</h2>
      <ol class="plain" ref={list} onKeyDown={onKeyDown}>
        {statements.slice(first, position + REACH).map(({ line, sql, severity }, n) => (
          <li key={first + n}>
            <button
              aria-current={first + n === position}
              tabIndex={first + n === position ? 0 : -1}
              onClick={() => onSelect(first + n)}
            >
              <span class="number">{line}</span>
              <Sql text={sql} />
              {severity && (
                <span class="outcome caution" role="img" aria-label={severity}>
                  <Icon name={severity === 'information' ? 'info' : 'warning'} />
                </span>
              )}
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}
