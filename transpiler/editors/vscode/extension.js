// Starts `st2rs lsp`, which does all the work.

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

async function showRust() {
  const editor = vscode.window.activeTextEditor;
  if (!editor || !client) return;
  const position = client.code2ProtocolConverter.asTextDocumentPositionParams(editor.document, editor.selection.active);
  /** @type {string} */
  const content = await client.sendRequest("st2rs/rust", position);
  const document = await vscode.workspace.openTextDocument({ language: "rust", content });
  await vscode.window.showTextDocument(document, vscode.ViewColumn.Beside);
}

/** @param {vscode.ExtensionContext} context */
exports.activate = async (context) => {
  const settings = vscode.workspace.getConfiguration("st2rs");
  const twincat = "TcPOU,TcDUT,TcGVL,TcIO";
  const watcher = vscode.workspace.createFileSystemWatcher(`**/*.{st,ST,iecst,il,IL,xml,plcproj,${twincat}}`);
  client = new LanguageClient(
    "st2rs",
    { command: settings.get("path") || "st2rs", args: ["lsp"] },
    {
      documentSelector: [{ language: "st" }, { scheme: "file", pattern: `**/*.{${twincat}}` }],
      initializationOptions: settings,
      synchronize: { configurationSection: "st2rs", fileEvents: watcher },
    },
  );
  context.subscriptions.push(watcher, vscode.commands.registerCommand("st2rs.showRustBeside", showRust));
  await client.start();
};

exports.deactivate = () => client?.stop();
