// Starts `rgcert lsp`, and shows the verdict on the active file in the status bar.

import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

/** The parameters of the notification `rgcert/status`. */
interface Status {
  uri: string;
  verdict: keyof typeof LABELS;
}

const LABELS = {
  pending: "$(sync~spin) checking",
  proved: "$(check) proved",
  hole: "$(warning) rests on a hole",
  refused: "$(error) not proved",
  unusable: "$(error) has errors",
};

let client: LanguageClient | undefined;

async function start(onStatus: (status: Status) => void): Promise<void> {
  const command = vscode.workspace.getConfiguration("rgcert").get("path", "rgcert");
  const starting = new LanguageClient(
    "rgcert",
    { command, args: ["lsp"] },
    { documentSelector: [{ language: "rg" }], initializationOptions: { status: true } },
  );
  starting.onNotification("rgcert/status", onStatus);
  try {
    await starting.start();
    client = starting;
  } catch {
    void vscode.window.showErrorMessage(
      `Cannot run "${command} lsp". Install rgcert, or set rgcert.path to it.`,
    );
  }
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.stop();
  }
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const verdicts = new Map<string, Status["verdict"]>();
  const item = vscode.window.createStatusBarItem();
  item.tooltip = "The prover's verdict. `rgcert check` also runs the kernel.";

  const show = (): void => {
    const verdict = verdicts.get(vscode.window.activeTextEditor?.document.uri.toString() ?? "");
    if (verdict === undefined) {
      item.hide();
    } else {
      item.text = LABELS[verdict];
      item.show();
    }
  };
  const onStatus = ({ uri, verdict }: Status): void => {
    verdicts.set(vscode.Uri.parse(uri).toString(), verdict);
    show();
  };
  // One restart at a time, so that no server is left running.
  let latest = Promise.resolve();
  const restart = (): Promise<void> => {
    const again = async (): Promise<void> => {
      await deactivate();
      verdicts.clear();
      show();
      await start(onStatus);
    };
    latest = latest.then(again, again);
    return latest;
  };

  context.subscriptions.push(
    item,
    vscode.window.onDidChangeActiveTextEditor(show),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => verdicts.delete(uri.toString())),
    vscode.commands.registerCommand("rgcert.restart", restart),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("rgcert.path")) {
        await restart();
      }
    }),
  );
  await restart();
}
