/** The panel in the editor. */
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Editor } from '../host';
import { Navigator, type Screen } from '../navigator';
import { Empty } from './empty';
import { ExhibitView } from './exhibit';
import { FileView } from './file';

export function LivePanel({ editor }: { editor: Editor }): JSX.Element {
  const [screen, setScreen] = useState<Screen>({ kind: 'loading' });
  const navigator = useMemo(() => new Navigator(editor, setScreen), [editor]);
  const onExport = (): void => void navigator.export();

  useEffect(() => {
    const stop = editor.listen((message) => {
      if (message.type === 'show') navigator.show(message.content);
      else if (message.type === 'cursor') navigator.followCursor(message.offset);
      else if (message.type === 'export') onExport();
    });
    editor.send({ type: 'ready' });
    return stop;
  }, [navigator]);
  useScrollMemory(editor, screen.kind !== 'loading');

  switch (screen.kind) {
    case 'loading':
      return (
        <main class="empty loading">
          <h1>Working out the locks…</h1>
        </main>
      );
    case 'empty':
      return <Empty message={screen.message} />;
    case 'failure':
      return (
        <Empty title="This could not be drawn" message={screen.message} onRetry={() => navigator.retry()} />
      );
    case 'file':
      return (
        <FileView
          key={screen.uri}
          {...screen}
          onSelect={(position) => navigator.select(position)}
          onExport={onExport}
        />
      );
    default:
      return <ExhibitView exhibit={screen} onExport={onExport} />;
  }
}

function useScrollMemory(editor: Editor, isDrawn: boolean): void {
  useEffect(() => {
    if (!isDrawn) return;
    scrollTo(0, editor.state.scroll ?? 0);
    const remember = (): void => editor.remember({ scroll: scrollY });
    addEventListener('scrollend', remember);
    return () => removeEventListener('scrollend', remember);
  }, [editor, isDrawn]);
}
