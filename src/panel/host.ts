/** The panel's side of the protocol, and what it remembers. */
import { createContext } from 'preact';
import { useContext, useState } from 'preact/hooks';
import type { Question, Questions, Reply } from '../analysis';
import type { PanelState, ToHost, ToPanel } from './protocol';

/** What VS Code gives a webview. */
export interface WebviewApi {
  postMessage(message: ToHost): void;
  getState(): PanelState | undefined;
  setState(state: PanelState): void;
}

export class Editor {
  private readonly pending = new Map<number, { resolve(reply: Reply): void; reject(error: Error): void }>();
  private lastId = 0;

  constructor(private readonly api: WebviewApi) {
    this.listen((message) => {
      if (message.type !== 'reply' && message.type !== 'failure') return;
      const asker = this.pending.get(message.id);
      this.pending.delete(message.id);
      if (message.type === 'reply') asker?.resolve(message.reply);
      else asker?.reject(new Error(message.message));
    });
  }

  get state(): PanelState {
    return this.api.getState() ?? {};
  }

  remember(change: PanelState): void {
    this.api.setState({ ...this.state, ...change });
  }

  send(message: ToHost): void {
    this.api.postMessage(message);
  }

  /** Returns the function that stops it. */
  listen(listener: (message: ToPanel) => void): () => void {
    const onMessage = ({ data }: MessageEvent<ToPanel>): void => listener(data);
    addEventListener('message', onMessage);
    return () => removeEventListener('message', onMessage);
  }

  ask<Kind extends keyof Questions>(uri: string, question: Question & { kind: Kind }): Promise<Reply<Kind>> {
    return new Promise((resolve, reject) => {
      const id = ++this.lastId;
      this.pending.set(id, { resolve, reject });
      this.send({ type: 'ask', id, uri, question });
    });
  }
}

/** Undefined on an exported page. */
export const EditorContext = createContext<Editor | undefined>(undefined);

export const useEditor = (): Editor | undefined => useContext(EditorContext);

/** A setting of the user's that outlasts the statement, and a reload. */
export function useSwitch(name: string, initially: boolean): [boolean, (isOn: boolean) => void] {
  const editor = useEditor();
  const [switches, setSwitches] = useState(editor?.state.switches ?? {});
  const set = (isOn: boolean): void => {
    setSwitches({ ...switches, [name]: isOn });
    editor?.remember({ switches: { ...editor.state.switches, [name]: isOn } });
  };
  return [switches[name] ?? initially, set];
}
