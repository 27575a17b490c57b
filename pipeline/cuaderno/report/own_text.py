"""The author's Markdown and images. HTML in it stays text, and images come from the project's attachments alone."""

from base64 import b64encode
from collections.abc import Callable, Mapping
from typing import Any
from urllib.parse import unquote

from markupsafe import Markup

from cuaderno.project.attachments import names_a_file


def image_address(data: bytes) -> str:
    return (
        f"data:image/{'png' if data.startswith(bytes([0x89]) + b'PNG') else 'jpeg'};base64,{b64encode(data).decode()}"
    )


def markdown_html(
    text: str, attachments: Mapping[str, bytes], figure: Callable[[str, str], str], section: Callable[[str], str]
) -> Markup:
    """An image alone in its paragraph becomes a numbered `figure(address, caption)`, and a top heading
    a `section(title)`."""
    from markdown_it import MarkdownIt
    from markdown_it.token import Token

    def raw(html: str) -> Any:
        return Token("html_block", "", 0, content=str(html))

    parser = MarkdownIt("js-default")
    tokens = parser.parse(attachments[text].decode() if names_a_file(text) else text)
    top = min((token.tag for token in tokens if token.type == "heading_open"), default="")
    for index, token in enumerate(tokens):
        children = token.children or []
        for image in (child for child in children if child.type == "image"):
            image.attrs["src"] = image_address(attachments[unquote(str(image.attrs["src"]))])
        if token.type == "inline" and tokens[index - 1].tag == top:
            tokens[index - 1 : index + 2] = [
                raw(""),
                raw(section(Markup(parser.renderInline(token.content) if "![" not in token.content else ""))),
                raw(""),
            ]
        elif [child.type for child in children] == ["image"] and tokens[index - 1].type == "paragraph_open":
            tokens[index - 1 : index + 2] = [
                raw(""),
                raw(figure(str(children[0].attrs["src"]), children[0].content)),
                raw(""),
            ]
        elif token.type.startswith("heading") and token.tag != top:
            token.tag = "h3"
    return Markup(parser.renderer.render(tokens, parser.options, {}))
