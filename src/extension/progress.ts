import * as vscode from 'vscode';
import type { Progress } from '../workspace';
import { withoutLinks } from './notices';

type Task<T> = (report: (progress: Progress) => void, cancellation: vscode.CancellationToken) => Promise<T>;

/** Resolves to undefined as soon as the user cancels, while the task winds down. */
export function showingProgress<T>(title: string, task: Task<T>): Thenable<T | undefined> {
  const options = {
    title: withoutLinks(title),
    location: vscode.ProgressLocation.Notification,
    cancellable: true,
  };
  return vscode.window.withProgress(options, (display, cancellation) => {
    const report = ({ activity, done, total }: Progress): void =>
      display.report({ message: total ? `${activity}, ${done} of ${total}` : activity });
    const cancelled = new Promise<undefined>((resolve) =>
      cancellation.onCancellationRequested(() => resolve(undefined)),
    );
    return Promise.race([cancelled, task(report, cancellation)]);
  });
}
