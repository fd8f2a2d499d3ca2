"""Lists what a host program can name in generated Rust, one fact to a line."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

TOKEN = re.compile(
    r"""//[^\n]* | /\*.*?\*/
    | b?"(?:[^"\\]|\\.)*" | b?'(?:[^'\\]|\\[^']*|\\')'
    | (?:r\#|')?\w+ | :: | -> | \S""",
    re.VERBOSE | re.DOTALL,
)
CLOSERS = {"(": ")", "[": "]", "{": "}"}


@dataclass
class Group:
    opener: str
    tokens: list["Token"]


Token = str | Group


def public_facts(rust: str) -> set[str]:
    return set(facts_of_items(token_trees(rust), "", are_all_public=False))


def token_trees(rust: str) -> list[Token]:
    open_groups = [Group("", [])]
    for token in TOKEN.findall(rust):
        if token in CLOSERS:
            group = Group(token, [])
            open_groups[-1].tokens.append(group)
            open_groups.append(group)
        elif token in CLOSERS.values():
            open_groups.pop()
        elif not token.startswith(("//", "/*")):
            open_groups[-1].tokens.append(token)
    return open_groups[0].tokens


def facts_of_items(tokens: list[Token], owner: str, are_all_public: bool) -> Iterator[str]:
    for attributes, item in map(without_attributes, items(tokens)):
        is_public = are_all_public or is_marked_public(item)
        item = item[1:] if item[0] == "pub" else item
        last = item[-1]
        head, body = (item[:-1], last.tokens) if isinstance(last, Group) and last.opener == "{" else (item, [])
        inside = f"{owner}{spell(head)} / "
        if item[0] == "impl":
            # A host cannot tell a derived `Default` from a written one, nor a trait's own method from a repeated one.
            if "Default" in head and head[head.index("Default") + 1 :][:1] == ["for"]:
                yield f"{owner}struct {spell(head[head.index('for') + 1 :])} / derive Default"
            elif "for" in head:
                yield owner + spell(head)
                members = facts_of_items(body, inside, are_all_public=True)
                yield from (fact for fact in members if not fact.startswith(f"{inside}fn "))
            else:
                yield from facts_of_items(body, inside, are_all_public=False)
        elif item[0] != "macro_rules" and "!" in item[:6] and isinstance(last, Group) and "=" not in item:
            # What a macro declares cannot be seen from here, so its call must stay as it is.
            yield owner + spell(item)
        elif not is_public:
            continue
        elif "fn" in head[:2]:
            yield owner + signature(head)
        elif item[0] in ("const", "static"):
            yield owner + spell(item[: item.index("=")] if "=" in item else item)
        elif item[0] in ("mod", "trait"):
            yield owner + spell(head)
            yield from facts_of_items(body, inside, are_all_public=item[0] == "trait")
        elif item[0] in ("struct", "enum"):
            yield owner + spell(head)
            yield from (inside + fact for fact in facts_of_type(item[0], attributes, body))
        else:
            yield owner + spell(item)


def facts_of_type(keyword: str, attributes: list[list[Token]], body: list[Token]) -> Iterator[str]:
    for name, *rest in attributes:
        if name in ("derive", "repr") and isinstance(rest[0], Group):
            yield from (f"{name} {spell(part)}" for part in at_commas(rest[0].tokens))
    for _, member in map(without_attributes, at_commas(body)):
        if keyword == "enum":
            yield spell(member)
        elif is_marked_public(member):
            yield spell(member[1:])


def signature(head: list[Token]) -> str:
    """Names of parameters stay, to show a change of their order, but not the `mut` or `_` that only the body sees."""
    index, group = next((index, it) for index, it in enumerate(head) if isinstance(it, Group) and it.opener == "(")
    parameters = [re.sub(r"^(mut )?_?(?=\w)", "", spell(parameter)) for parameter in at_commas(group.tokens)]
    return f"{spell(head[:index])}({', '.join(parameters)}) {spell(head[index + 1 :])}".rstrip()


def is_marked_public(item: list[Token]) -> bool:
    return item[0] == "pub" and not isinstance(item[1], Group)


def items(tokens: list[Token]) -> Iterator[list[Token]]:
    item: list[Token] = []
    for token in tokens:
        if token != ";":
            item.append(token)
        # After `=`, braces belong to a value, and the item goes on to its semicolon.
        ends_in_braces = isinstance(token, Group) and token.opener == "{" and not has_value(item)
        if item and (token == ";" or ends_in_braces):
            yield item
            item = []


def has_value(item: list[Token]) -> bool:
    return "=" in item and not any(keyword in item for keyword in ("fn", "impl", "trait", "struct", "enum"))


def at_commas(tokens: list[Token]) -> Iterator[list[Token]]:
    part: list[Token] = []
    for token in tokens:
        if token == "," and part.count("<") <= part.count(">"):
            yield part
            part = []
        else:
            part.append(token)
    if part:
        yield part


def without_attributes(tokens: list[Token]) -> tuple[list[list[Token]], list[Token]]:
    attributes = []
    while tokens[0] == "#":
        index, group = next((index, it) for index, it in enumerate(tokens) if isinstance(it, Group))
        attributes.append(group.tokens)
        tokens = tokens[index + 1 :]
    return attributes, tokens


def spell(tokens: list[Token]) -> str:
    """The same text however the lines were broken, which also decides whether a list ends in a comma."""
    words = (it if isinstance(it, str) else it.opener + spell(it.tokens) + CLOSERS[it.opener] for it in tokens)
    text = " ".join(words).replace(", >", ">").removesuffix(" ,")
    return re.sub(r"(?<=[<&]) | (?=[<>,;:])|(?<=::) ", "", text)
