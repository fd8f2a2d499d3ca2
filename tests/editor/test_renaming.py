"""Names that matter in more ways than by being mentioned."""

import pytest
from pygls.exceptions import JsonRpcException

FOLDER = "plant"
SOURCE = """\
INTERFACE Worker METHOD Work : INT END_METHOD END_INTERFACE
FUNCTION_BLOCK Base
  METHOD Hook : INT Hook := 1; END_METHOD
  METHOD Work : INT Work := Hook(); END_METHOD
END_FUNCTION_BLOCK
FUNCTION_BLOCK Derived EXTENDS Base IMPLEMENTS Worker
  METHOD Other : INT Other := 100; END_METHOD
END_FUNCTION_BLOCK
PROGRAM main
  VAR n : INT; _timeFirst : TIME; END_VAR
  INITIAL_STEP First: Add1(N); Triple(N); END_STEP
  ACTION Add1: n := n + 1; END_ACTION
  ACTION Triple: n := n * 3; END_ACTION
END_PROGRAM
PROGRAM spare END_PROGRAM
"""


@pytest.fixture
def project(editor):
    (editor.folder / "hard.st").write_text(SOURCE)
    editor.configure(dialect="codesys", sources=["hard.st"])
    return editor


@pytest.mark.parametrize(
    ("marked", "new", "reason"),
    [
        ("|Other", "Hook", "would mean something else"),
        ("|Add1", "Up", "order of their names"),
        ("STEP |First", "Start", "step's time"),
        ("|_timeFirst", "spent", "step's time"),
        ("|main", "plant", "which program runs"),
        ("|n :", "INT", "cannot be a name"),
    ],
)
async def test_refused(project, marked, new, reason):
    with pytest.raises(JsonRpcException, match=reason):
        await project.rename("hard.st", marked, new)


async def test_an_inherited_method_is_renamed_with_the_interface_that_it_implements(project):
    await project.rename("hard.st", "|Work :=", "Toil")
    await project.rename("hard.st", "|Add1", "Bump")
    assert project.text("hard.st") == SOURCE.replace("Work ", "Toil ").replace("Add1", "Bump")
