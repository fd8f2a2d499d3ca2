"""No edit stops the server, and its copy of the text stays the editor's."""

import random

import pytest
from editor import position_of
from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException

FOLDER = "."
PIECES = [
    "(*",
    "'",
    "{",
    "(",
    "[",
    ".",
    "#",
    "^",
    ";",
    ":=",
    "😀",
    "\0",
    "\r",
    "\ufeff",
    "]]>",
    "<",
    " END_VAR ",
    " THIS^.",
]
REFUSED = -32803


@pytest.mark.parametrize("name", ["main.st", "pump.st", "types.st", "FB_Counter.TcPOU"])
async def test_random_edits(editor, name):
    dice, original, client = random.Random(name), editor.text(name), editor.client
    for turn in range(60):
        text = editor.text(name)
        start = dice.randrange(len(text) + 1)
        end = min(start + dice.choice([0, 0, 1, 5, 40]), len(text))
        # No position lies between the two halves of a line end.
        if "\r\n" in (text[start - 1 : start + 1], text[end - 1 : end + 1]):
            continue
        piece = dice.choice([*PIECES, "", original[dice.randrange(len(original)) :][:30]])
        editor.splice(name, start, end, piece)
        cursor = position_of(editor.text(name), start + len(piece))
        at = {"text_document": editor.document(name), "position": cursor}
        for ask, params in [
            (client.text_document_completion_async, lsp.CompletionParams(**at)),
            (client.text_document_signature_help_async, lsp.SignatureHelpParams(**at)),
            (client.text_document_hover_async, lsp.HoverParams(**at)),
            (client.text_document_rename_async, lsp.RenameParams(new_name="other", **at)),
            (client.text_document_document_symbol_async, lsp.DocumentSymbolParams(editor.document(name))),
            (client.text_document_semantic_tokens_full_async, lsp.SemanticTokensParams(editor.document(name))),
        ]:
            try:
                await ask(params)
            except JsonRpcException as refusal:
                assert (refusal.code, "stopped" in refusal.message) == (REFUSED, False), editor.text(name)
        if turn % 6 == 5:
            editor.splice(name, 0, len(editor.text(name)), original)
            assert await editor.findings(name) == []


async def test_a_file_that_was_never_saved_joins_its_folder(editor):
    editor.open(
        "plant/plc/new.st", "FUNCTION Twice : INT VAR_INPUT x : INT; END_VAR Twice := Scale(x, 20); END_FUNCTION"
    )
    assert await editor.findings("plant/plc/new.st") == []
    assert await editor.definition("plant/plc/new.st", "|Scale") == "pump.st:20 Scale"
