import pytest

from sitegen.cli import main


@pytest.fixture
def build(project, capsys):
    def build(*more, output="out"):
        folders = {"--content": "content", "--templates": "templates", "--output": output}
        options = [word for flag, name in folders.items() for word in (flag, str(project / name))]
        status = main(["build", "--max-l", "1", *options, *more])
        return status, "".join(capsys.readouterr())

    return build
