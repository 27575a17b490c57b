"""HTML to PDF."""

import io
import logging
import re
from contextlib import redirect_stderr, redirect_stdout
from typing import Any

_HOW_TO_INSTALL = """The PDF was not written, because the Pango library is missing. The HTML has the whole notebook.
To install Pango:
  Debian, Ubuntu   sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS            brew install pango
  Windows          install MSYS2, and in its shell run: pacman -S mingw-w64-x86_64-pango
                   then set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\mingw64\\bin"""


class PdfUnavailable(Exception):
    pass


def pdf_of(html: str) -> bytes:
    return laid_out(html).write_pdf()


def laid_out(html: str) -> Any:
    """WeasyPrint's pages. Only what the page itself embeds is read: no URL and no file."""
    try:
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):  # it prints its own, longer, complaint
            import weasyprint
            from weasyprint.text.fonts import FontConfiguration
    except (OSError, ImportError) as error:
        raise PdfUnavailable(_HOW_TO_INSTALL) from error
    logging.getLogger("weasyprint").propagate = False  # it reports every screen-only style that it skips
    fetcher = weasyprint.URLFetcher(allowed_protocols={"data"})
    # WeasyPrint breaks a line after its first word when a run of text ends in a space that just overflows it.
    html = re.sub(r"(?<=[^\s>])(\s)(?=<(?:a|b|i|em|strong|code|span)\b)", r"<span>\1</span>", html)
    return weasyprint.HTML(string=html, url_fetcher=fetcher).render(font_config=FontConfiguration())
