"""Fails if a page of a site links to a file or an anchor that the site lacks."""

import sys
from functools import cache
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit


class Page(HTMLParser):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.links: list[str] = []
        self.anchors = {""}
        self.feed(path.read_text())

    def handle_starttag(self, tag: str, attributes: list[tuple[str, str | None]]) -> None:
        values = {name: value for name, value in attributes if value}
        self.anchors.add(values.get("id", ""))
        self.links += [values[name] for name in ("href", "src") if name in values]


page = cache(Page)


def leads_somewhere(source: Path, link: str) -> bool:
    url = urlsplit(link)
    if url.scheme or url.netloc:
        return True
    target = (source.parent / unquote(url.path)).resolve() if url.path else source
    return target.is_file() and (not url.fragment or unquote(url.fragment) in page(target).anchors)


pages = [path.resolve() for path in Path(sys.argv[1]).rglob("*.html")
         if "api" not in path.relative_to(sys.argv[1]).parts and path.name != "404.html"]
broken = [f"{path.name}: {link}" for path in pages for link in page(path).links
          if not leads_somewhere(path, link)]
sys.exit("\n".join(broken) or (0 if pages else "the site has no pages"))
