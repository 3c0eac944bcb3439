import { createConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { CodeActionKind, TextDocumentSyncKind, type ServerCapabilities } from 'vscode-languageserver/node';
import { version } from '../../package.json';
import { SERVER_COMMANDS } from './features/server-commands';
import { Session } from './session';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  inlayHintProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  executeCommandProvider: { commands: SERVER_COMMANDS },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Serves one editor, and ends the process when the editor leaves. */
export function serve(
  input: NodeJS.ReadableStream,
  output: NodeJS.WritableStream,
  grammarFolder: string,
): void {
  const connection = createConnection(new StreamMessageReader(input), new StreamMessageWriter(output));
  let session: Session | undefined;
  const close = async (): Promise<void> => session?.close();
  const leave = (): void => void close().finally(() => process.exit());

  connection.onInitialize((params) => {
    session = new Session(connection, params, grammarFolder);
    return { capabilities: CAPABILITIES, serverInfo: { name: 'locklens', version } };
  });
  connection.onInitialized(() => session?.watch());
  connection.onShutdown(close);
  input.on('end', leave);
  process.on('SIGTERM', leave).on('SIGINT', leave);
  // An error in a request fails that request. Any other costs only the work that it interrupted.
  process.on('uncaughtException', (error) => session?.editor.logError(error));
  connection.listen();
}
