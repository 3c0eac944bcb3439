/** Messages in the corner. VS Code turns `[text](command:…)` in one into a link, so quoted text must not form one. */
import * as vscode from 'vscode';

export const withoutLinks = (message: string): string => message.replaceAll('](', '] (');

export const inform = (message: string): Thenable<unknown> =>
  vscode.window.showInformationMessage(withoutLinks(message));

export const warn = (message: string): Thenable<unknown> =>
  vscode.window.showWarningMessage(withoutLinks(message));

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
