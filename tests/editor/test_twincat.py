"""The Structured Text inside TwinCAT's files."""

FOLDER = "twincat"


async def test_the_project_file_says_what_belongs_together(editor):
    (editor.folder / "POUs/Old.TcPOU").write_text(editor.text("MAIN.TcPOU"))
    editor.open("MAIN.TcPOU")
    assert await editor.findings("MAIN.TcPOU") == []
    editor.replace("MAIN.TcPOU", ".nCount", ".nCuont")
    assert [text for _, text in await editor.findings("MAIN.TcPOU")] == ["nCuont"]
    assert await editor.completions("MAIN.TcPOU", ":= fbParts.|") == ["nCount", "Add"]


async def test_names_lead_across_the_files(editor):
    assert await editor.definition("MAIN.TcPOU", "|nAmount") == "FB_Counter.TcPOU:15 nAmount"
    assert "Stückzahl" in await editor.hover("MAIN.TcPOU", "|nCount")
    assert (await editor.completions("FB_Counter.TcPOU", "+ n|Amount"))[:2] == ["nAmount", "nCount"]
    words = [text for text, _ in await editor.colours("MAIN.TcPOU")]
    assert (words[0], words[-1]) == ("PROGRAM", "nCount")


async def test_a_rename_reaches_the_markup(editor):
    await editor.rename("MAIN.TcPOU", "|Add", "Count")
    await editor.rename("MAIN.TcPOU", "|FB_Counter", "FB_Tally")
    text = editor.text("FB_Counter.TcPOU")
    assert ("Add" in text, "FB_Counter" in text) == (False, False)
    assert await editor.findings("MAIN.TcPOU") == []
