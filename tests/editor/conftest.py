import shutil
from pathlib import Path

import pytest_asyncio
from editor import ST2RS, Editor
from lsprotocol import types as lsp
from pytest_lsp import client_capabilities, make_test_lsp_client


@pytest_asyncio.fixture
async def editor(request, tmp_path):
    """It has a copy of the folder that the test's module names, under a name that a URI must escape."""
    folder = shutil.copytree(Path(__file__).parent / request.module.FOLDER, tmp_path / "Anlage ü#1")
    client = make_test_lsp_client()
    await client.start_io(str(ST2RS), "lsp")
    given = lsp.InitializeParams(
        client_capabilities("visual-studio-code"), workspace_folders=[lsp.WorkspaceFolder(folder.as_uri(), "plant")]
    )
    editor = Editor(client, folder)
    editor.offered = (await client.initialize_session(given)).capabilities
    yield editor
    await client.shutdown_session()
    await client.stop()
    assert client._server.returncode == 0
