// Which documents are grammars. Those in other notations keep their language, and are known by their names.
import * as vscode from "vscode";

export const OTHER_SUFFIXES = ["y", "yy", "ypp", "yacc", "abnf", "gbnf", "lark"];

export const SELECTOR = [{ language: "cfgrammar" }, { scheme: "file", pattern: `**/*.{${OTHER_SUFFIXES.join(",")}}` }];

export function isGrammar(document: vscode.TextDocument | undefined): document is vscode.TextDocument {
  return document !== undefined && vscode.languages.match(SELECTOR, document) > 0;
}

export async function openGrammar(content: string): Promise<void> {
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: "cfgrammar", content }));
}
