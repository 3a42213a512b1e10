"""YAML read as nodes, so that a mistake has a line and a title such as "No" stays text."""

from pathlib import Path

import yaml

from ..reference.sources import BuildError, error_at


def compose(text: str, path: Path) -> yaml.Node | None:
    try:
        node: yaml.Node | None = yaml.compose(text, yaml.SafeLoader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        context = ""
        if error.context and error.context_mark:
            context = f" ({error.context} from line {error.context_mark.line + 1})"
        raise error_at(path, line, f"broken YAML: {error.problem}{context}") from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise error_at(path, line, f"broken YAML: {error.reason}") from None
    return node


def keys_of(
    node: yaml.Node | None, path: Path, expected: tuple[str, ...]
) -> dict[str, tuple[yaml.Node, yaml.Node]]:
    """The key's node and the value's, by name."""
    if node is not None and not isinstance(node, yaml.MappingNode):
        known = ", ".join(expected)
        raise error_in(node, path, f"expected “key: value” lines, with the keys {known}")
    found = {}
    for key, value in node.value if node else ():
        if (name := text_of(key, path)) in found:
            raise error_in(key, path, f"the key {name!r} stands twice")
        found[name] = key, value
    return found


def fields(
    node: yaml.Node | None, path: Path, required: tuple[str, ...], optional: tuple[str, ...] = ()
) -> dict[str, yaml.Node]:
    known = required + optional
    found = keys_of(node, path, known)
    for name, (key, _) in found.items():
        if name not in known:
            raise error_in(key, path, f"unknown key {name!r}; the keys are {', '.join(known)}")
    for name in required:
        if name not in found:
            raise error_in(node, path, f"the key {name!r} is missing")
    return {name: value for name, (_, value) in found.items()}


def text_of(node: yaml.Node, path: Path) -> str:
    if not isinstance(node, yaml.ScalarNode) or not node.value.strip():
        raise error_in(node, path, "expected text here; put it in quotes if it starts with [ or {")
    if any("\ud800" <= character <= "\udfff" for character in node.value):
        raise error_in(node, path, "a \\u escape holds half a character; type the character itself")
    return " ".join(node.value.split())


def error_in(node: yaml.Node | None, path: Path, complaint: str) -> BuildError:
    return error_at(path, node.start_mark.line + 1 if node else 1, complaint)
