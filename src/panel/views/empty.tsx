import type { JSX } from 'preact';
import { Sample } from '../drawing/glyph';
import { useEditor } from '../host';

interface EmptyProps {
  title?: string;
  message: string | undefined;
  onRetry?: () => void;
}

export function Empty({ title = 'No locks to show yet', message, onRetry }: EmptyProps): JSX.Element {
  const editor = useEditor();
  return (
    <main class="empty">
      <p>
        <Sample look={{ shape: 'next-key', letter: 'X', state: 'held' }} />
        <Sample look={{ shape: 'gap', letter: 'X', state: 'held' }} />
      </p>
      <h1>{title}</h1>
      <p>{message ?? 'Open a file with SQL in it, and put the cursor on a statement.'}</p>
      {onRetry ? (
        <button class="button primary" onClick={onRetry}>
          Try again
        </button>
      ) : (
        editor && (
          <button class="button primary" onClick={() => editor.send({ type: 'openExample' })}>
            Open an example
          </button>
        )
      )}
    </main>
  );
}
