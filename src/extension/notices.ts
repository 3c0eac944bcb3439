/** Messages in the corner. VS Code turns `[text](command:…)` in one into a link, so quoted text must not form one. */
import * as vscode from 'vscode';

const withoutLinks = (message: string): string => message.replaceAll('](', '] (');

export const inform = <Action extends string>(
  message: string,
  ...actions: Action[]
): Thenable<Action | undefined> => vscode.window.showInformationMessage(withoutLinks(message), ...actions);

export const warn = <Action extends string>(
  message: string,
  ...actions: Action[]
): Thenable<Action | undefined> => vscode.window.showWarningMessage(withoutLinks(message), ...actions);

/** Resolves to undefined if the user cancels. */
export function withProgress<T>(
  title: string,
  task: (cancellation: vscode.CancellationToken) => Promise<T>,
): Thenable<T | undefined> {
  const options = {
    title: withoutLinks(title),
    location: vscode.ProgressLocation.Notification,
    cancellable: true,
  };
  return vscode.window.withProgress(options, (_, cancellation) =>
    task(cancellation).catch((error: unknown) => {
      if (cancellation.isCancellationRequested) return undefined;
      throw error;
    }),
  );
}
