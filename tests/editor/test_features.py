"""Each feature, on a folder of Structured Text."""

from pathlib import Path
from urllib.parse import unquote, urlparse

import pytest
from editor import position_of
from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException

FOLDER = "plant"


async def test_diagnostics_follow_the_typing(editor):
    editor.open("main.st")
    assert await editor.findings("main.st") == []
    editor.replace("main.st", "level := fill", "level := fil")
    [found] = await editor.diagnostics("main.st")
    assert (editor.covered("main.st", found.range), found.severity) == ("fil", lsp.DiagnosticSeverity.Error)
    assert "did you mean `fill`" in found.message
    editor.replace("main.st", ":= fil)", ":= fill)")
    assert await editor.findings("main.st") == []


async def test_an_edit_shows_in_a_file_that_is_not_open_until_it_is_dropped(editor):
    editor.open("types.st")
    editor.replace(
        "pump.st", "gain : INT; END_VAR\n  Scale := raw * gain", "factor : INT; END_VAR\n  Scale := raw * factor"
    )
    assert [text for _, text in await editor.findings("main.st")] == ["gain"]
    editor.close("pump.st")
    assert await editor.findings("main.st") == []


async def test_a_quick_fix_mends_the_slip(editor):
    original = editor.text("main.st")
    editor.replace("main.st", "delay.Q", "dely.Q")
    [found] = await editor.diagnostics("main.st")
    [fix] = await editor.actions("main.st", found.range)
    assert (fix.title, fix.kind) == ("Write `delay`", "quickfix")
    editor.apply(fix.edit)
    assert (editor.text("main.st"), await editor.findings("main.st")) == (original, [])


@pytest.mark.parametrize(
    ("name", "marked", "declared"),
    [
        ("main.st", "OF Pu|mp", "pump.st:2 Pump"),
        ("main.st", "].run|ning", "pump.st:7 running"),
        ("main.st", "Scale(r|aw", "pump.st:21 raw"),
        ("main.st", ":= r|aw,", "main.st:7 raw"),
        ("main.st", ".Start|(", "types.st:13 Start"),
        ("main.st", "#Man|ual", "types.st:1 Manual"),
        ("main.st", ":= |Automatic", "types.st:1 Automatic"),
        ("pump.st", "band.h|igh", "types.st:5 high"),
        ("pump.st", "EXTERNAL t|otal", "types.st:9 total"),
        ("main.st", "M|OD", None),
    ],
)
async def test_definition(editor, name, marked, declared):
    assert await editor.definition(name, marked) == declared


async def test_references_tell_names_of_one_spelling_apart(editor):
    assert await editor.references("pump.st", "|raw *") == ["main.st:10 raw", "pump.st:21 raw", "pump.st:22 raw"]
    assert await editor.references("pump.st", "|Start") == ["main.st:12 Start", "pump.st:11 Start", "types.st:13 Start"]


async def test_hover_gives_the_type_and_the_comment_as_text(editor):
    assert await editor.hover("main.st", "|level") == "```st\nVAR_INPUT level : INT\n```\n\nfrom the \\<gauge\\>"
    assert (
        await editor.hover("main.st", "|Pump") == "```st\nFUNCTION_BLOCK Pump\n```\n\nKeeps a level between its limits."
    )
    assert "VAR_OUTPUT Q : BOOL" in await editor.hover("main.st", ".|Q")
    assert "FUNCTION LIMIT(MN" in await editor.hover("main.st", "|LIMIT")


async def test_completion_in_a_statement_that_is_half_written(editor):
    editor.replace("main.st", "END_PROGRAM", "  IF pumps[raw].band.\nEND_PROGRAM")
    assert await editor.completions("main.st", "band.|") == ["low", "high"]
    members = await editor.completions("main.st", "[raw].|")
    assert {"level", "running", "Start"} <= set(members)
    assert "fill" not in members
    names = await editor.completions("main.st", "pumps[r|aw]")
    assert names[:6] == ["pumps", "any_drive", "delay", "state", "raw", "fill"]
    assert {"total", "Scale", "TON", "LIMIT", "Manual", "END_IF"} <= set(names)
    assert "rate" not in names
    assert await editor.completions("main.st", "Mode#|") == ["Off", "Manual", "Automatic"]
    assert await editor.completions("pump.st", "// Keeps |") == []


async def test_a_call_offers_and_shows_its_parameters(editor):
    editor.replace("main.st", "END_PROGRAM", "  delay(IN := FALSE, \nEND_PROGRAM")
    assert (await editor.completions("main.st", "FALSE, |"))[:3] == ["PT := ", "Q => ", "ET => "]
    label = "TON(IN : BOOL, PT : TIME, => Q : BOOL, => ET : TIME)"
    assert await editor.signature("main.st", "FALSE, |") == (label, "PT : TIME")
    assert await editor.signature("main.st", "gain := |") == ("Scale(raw : INT, gain : INT) : INT", "gain : INT")
    assert (await editor.signature("main.st", "100 - |fill"))[1].startswith("IN :")


async def test_a_pou_with_errors_is_still_served(editor):
    editor.replace("main.st", "raw := (raw + 7) MOD 100;", "raw := (raw + ;\n  missing := TRUE + 1;")
    assert len(await editor.diagnostics("main.st")) >= 1
    assert await editor.definition("main.st", "].run|ning") == "pump.st:7 running"
    assert "fill : INT" in await editor.hover("main.st", "100 - |fill")
    assert [it.name for it in await editor.symbols("main.st")] == ["main"]


async def test_symbols(editor):
    pump, scale = await editor.symbols("pump.st")
    assert [it.name for it in pump.children] == ["level", "band", "running", "rate", "total", "Start"]
    assert (pump.kind, scale.kind, pump.children[1].detail) == (lsp.SymbolKind.Class, lsp.SymbolKind.Function, "Limits")
    found = await editor.client.workspace_symbol_async(lsp.WorkspaceSymbolParams("strt"))
    assert sorted((it.container_name, editor.place(it.location)) for it in found) == [
        ("Drive", "types.st:13 Start"),
        ("Pump", "pump.st:11 Start"),
    ]


async def test_semantic_tokens(editor):
    expected = {"PROGRAM": "keyword", "Pump": "class", "Drive": "interface", "Automatic": "enumMember", "INT": "type"}
    expected |= {"Scale": "function", "gain": "parameter", "Start": "method", "T#20ms": "number", "fill": "variable"}
    assert expected.items() <= set(await editor.colours("main.st"))


async def test_the_rust_of_a_pou_is_that_of_the_build(editor):
    at = editor.at("pump.st", "|raw *")
    [offer] = await editor.actions("pump.st", lsp.Range(at["position"], at["position"]))
    assert offer.title == "Show the Rust of Scale"
    rust = await editor.client.workspace_execute_command_async(lsp.ExecuteCommandParams(offer.command, offer.arguments))
    assert "pub fn scale(raw: i16, gain: i16) -> i16" in rust
    assert "Pump" not in rust
    assert rust in editor.command("build", "plc")
    assert await editor.client.protocol.send_request_async("st2rs/rust", offer.arguments[0]) == rust
    [shown] = editor.client.shown_documents
    assert Path(unquote(urlparse(shown.uri).path)).read_text() == rust


async def test_settings_are_the_options_of_the_command(editor):
    editor.replace("main.st", "END_PROGRAM", "  raw := total;\nEND_PROGRAM")
    assert lsp.DiagnosticSeverity.Error in [it.severity for it in await editor.diagnostics("main.st")]
    editor.configure(dialect="codesys")
    assert lsp.DiagnosticSeverity.Error not in [it.severity for it in await editor.diagnostics("main.st")]
    editor.configure(dialect="s7")
    await editor.symbols("main.st")
    [message] = editor.client.messages
    assert "s7" in message.message
    assert "codesys" in message.message


async def test_renaming_leaves_the_trace_alone(editor):
    def trace(name):
        return editor.command("run", "plc", "--interpret", "--scans", "60", "--watch", name).replace(name, "").split()

    before = trace("total")
    for name, marked, new in [
        ("pump.st", "THEN |total", "pumped"),
        ("pump.st", "|Start", "Launch"),
        ("main.st", "|speed", "flow"),
        ("main.st", "|Scale", "Stretch"),
        ("main.st", "|level", "height"),
        ("types.st", "|Manual", "ByHand"),
        ("types.st", "|Limits", "Window"),
        ("main.st", "|raw,", "sample"),
    ]:
        await editor.rename(name, marked, new)
    editor.save()
    assert "Stretch(raw := sample, gain := 11)" in editor.text("main.st")
    assert "Launch VAR_INPUT flow" in editor.text("types.st")
    assert len(before) > 100
    assert trace("pumped") == before


@pytest.mark.parametrize(
    ("name", "marked", "new", "reason"),
    [
        ("main.st", "|fill", "raw", "cannot become `raw`"),
        ("main.st", "|fill", "END_IF", "cannot be a name"),
        ("main.st", "|TON", "Timer", "comes with st2rs"),
        # It would be a correct program, in which the method assigns to its own input.
        ("pump.st", "|rate", "speed", "would mean something else"),
    ],
)
async def test_a_rename_that_would_change_the_program_is_refused(editor, name, marked, new, reason):
    with pytest.raises(JsonRpcException, match=reason):
        await editor.rename(name, marked, new)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
async def test_positions_hold_for_any_characters_and_line_ends(editor, line_end):
    text = editor.text("main.st").replace("  IF delay", "  (* Füllung 😀 水\u2028 *)\tIF delay").replace("\n", line_end)
    editor.open("main.st", text)
    editor.replace("main.st", "THEN state", "THEN (*😀*) stat")
    [found] = await editor.diagnostics("main.st")
    assert found.range.start == position_of(editor.text("main.st"), editor.text("main.st").index("stat :="))
    assert await editor.references("main.st", "|delay.Q") == ["main.st:15 delay", "main.st:16 delay", "main.st:5 delay"]
    assert ("(*😀*)", "comment") in await editor.colours("main.st")
