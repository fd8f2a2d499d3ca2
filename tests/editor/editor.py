"""A user at an editor. pytest-lsp speaks the protocol, and checks each answer against it."""

import re
import subprocess
from pathlib import Path

from lsprotocol import types as lsp

ST2RS = Path(__file__).resolve().parents[2] / "target/debug/st2rs"


def position_of(text, offset):
    lines = re.split(r"\r\n|\r|\n", text[:offset])
    return lsp.Position(len(lines) - 1, len(lines[-1].encode("utf-16-le")) // 2)


def offset_of(text, position):
    start = [0, *(end.end() for end in re.finditer(r"\r\n|\r|\n", text))][position.line]
    return start + len(text[start:].encode("utf-16-le")[: 2 * position.character].decode("utf-16-le"))


class Editor:
    def __init__(self, client, folder):
        self.client, self.folder, self.texts, self.version = client, folder, {}, 0

    def path(self, name):
        return next(self.folder.rglob(name), self.folder / name)

    def document(self, name):
        return lsp.TextDocumentIdentifier(self.path(name).as_uri())

    def text(self, name):
        return self.texts[name] if name in self.texts else self.path(name).read_bytes().decode("utf-8-sig")

    def open(self, name, text=None):
        self.texts[name] = self.text(name) if text is None else text
        item = lsp.TextDocumentItem(self.document(name).uri, "st", self.version, self.texts[name])
        self.client.text_document_did_open(lsp.DidOpenTextDocumentParams(item))

    def close(self, name):
        del self.texts[name]
        self.client.text_document_did_close(lsp.DidCloseTextDocumentParams(self.document(name)))

    def splice(self, name, start, end, new):
        if name not in self.texts:
            self.open(name)
        text, self.version = self.texts[name], self.version + 1
        self.texts[name] = text[:start] + new + text[end:]
        change = lsp.TextDocumentContentChangePartial(lsp.Range(position_of(text, start), position_of(text, end)), new)
        document = lsp.VersionedTextDocumentIdentifier(self.version, self.document(name).uri)
        self.client.text_document_did_change(lsp.DidChangeTextDocumentParams(document, [change]))

    def replace(self, name, old, new):
        start = self.text(name).index(old)
        self.splice(name, start, start + len(old), new)

    def apply(self, edit):
        for uri, edits in edit.changes.items():
            name = uri.rsplit("/", 1)[1]
            for it in sorted(edits, key=lambda it: it.range.start, reverse=True):
                start, end = (offset_of(self.text(name), at) for at in (it.range.start, it.range.end))
                self.splice(name, start, end, it.new_text)

    def save(self):
        for name, text in self.texts.items():
            self.path(name).write_bytes(text.encode())

    def configure(self, **settings):
        self.client.workspace_did_change_configuration(lsp.DidChangeConfigurationParams({"st2rs": settings}))

    def at(self, name, marked):
        """The cursor is at the `|` of the first such text."""
        offset = self.text(name).index(marked.replace("|", "")) + marked.index("|")
        return {"text_document": self.document(name), "position": position_of(self.text(name), offset)}

    def covered(self, name, span):
        text = self.text(name)
        return text[offset_of(text, span.start) : offset_of(text, span.end)]

    def place(self, location):
        name = location.uri.rsplit("/", 1)[1]
        return f"{name}:{location.range.start.line + 1} {self.covered(name, location.range)}"

    async def diagnostics(self, name):
        # The server publishes before it answers.
        await self.symbols(name)
        return list(self.client.diagnostics.get(self.document(name).uri, []))

    async def findings(self, name):
        return [(it.code, self.covered(name, it.range)) for it in await self.diagnostics(name)]

    async def symbols(self, name):
        return await self.client.text_document_document_symbol_async(lsp.DocumentSymbolParams(self.document(name)))

    async def definition(self, name, marked):
        found = await self.client.text_document_definition_async(lsp.DefinitionParams(**self.at(name, marked)))
        return found and self.place(found)

    async def references(self, name, marked):
        asked = lsp.ReferenceParams(lsp.ReferenceContext(include_declaration=True), **self.at(name, marked))
        return sorted(map(self.place, await self.client.text_document_references_async(asked)))

    async def hover(self, name, marked):
        found = await self.client.text_document_hover_async(lsp.HoverParams(**self.at(name, marked)))
        return found and found.contents.value

    async def completions(self, name, marked):
        found = await self.client.text_document_completion_async(lsp.CompletionParams(**self.at(name, marked)))
        return [it.insert_text or it.label for it in found or []]

    async def signature(self, name, marked):
        """The call's label, and that of the parameter being typed."""
        found = await self.client.text_document_signature_help_async(lsp.SignatureHelpParams(**self.at(name, marked)))
        [shown] = found.signatures
        return shown.label, shown.label[slice(*shown.parameters[found.active_parameter].label)]

    async def rename(self, name, marked, new):
        self.apply(
            await self.client.text_document_rename_async(lsp.RenameParams(new_name=new, **self.at(name, marked)))
        )

    async def actions(self, name, span):
        context = lsp.CodeActionContext(await self.diagnostics(name))
        return await self.client.text_document_code_action_async(
            lsp.CodeActionParams(self.document(name), span, context)
        )

    async def colours(self, name):
        """Each token's text and type."""
        found = await self.client.text_document_semantic_tokens_full_async(
            lsp.SemanticTokensParams(self.document(name))
        )
        line, column, tokens = 0, 0, []
        for at in range(0, len(found.data), 5):
            down, right, length, kind, _ = found.data[at : at + 5]
            line, column = line + down, right if down else column + right
            span = lsp.Range(lsp.Position(line, column), lsp.Position(line, column + length))
            tokens.append((self.covered(name, span), self.offered.semantic_tokens_provider.legend.token_types[kind]))
        return tokens

    def command(self, *words):
        return subprocess.run([ST2RS, *words], cwd=self.folder, check=True, capture_output=True, text=True).stdout
