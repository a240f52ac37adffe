"""Photograph a built page at desktop and phone width, in slices small enough to read."""

import argparse
import io
from pathlib import Path
from typing import Literal

from PIL import Image
from playwright.sync_api import sync_playwright

from tools.browser import DESKTOP, PHONE, launch, open_page, serve, unfold
from tools.contents import SITE, page_name

SLICE_HEIGHT = 1500
GAP = 20


def save_slices(picture: Image.Image, columns: int, stem: Path) -> None:
    """Cut a tall picture into slices, and save them side by side, `columns` to a file."""
    for stale in stem.parent.glob(f"{stem.name}-[0-9][0-9].png"):
        stale.unlink()
    tops = range(0, picture.height, SLICE_HEIGHT)
    for number, first in enumerate(range(0, len(tops), columns), start=1):
        group = tops[first : first + columns]
        sheet = Image.new("RGB", ((picture.width + GAP) * len(group) - GAP, SLICE_HEIGHT), "grey")
        for column, top in enumerate(group):
            piece = picture.crop((0, top, picture.width, min(top + SLICE_HEIGHT, picture.height)))
            sheet.paste(piece, (column * (picture.width + GAP), 0))
        path = stem.with_name(f"{stem.name}-{number:02}.png")
        sheet.save(path)
        print(path)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.screenshots", description=__doc__)
    parser.add_argument("page", type=page_name)
    parser.add_argument("--out", type=Path, default=SITE.parent / "preview", help="as for build")
    parser.add_argument("--dark", action="store_true", help="use the dark theme")
    arguments = parser.parse_args()
    site = arguments.out / "html"
    theme: Literal["dark", "light"] = "dark" if arguments.dark else "light"
    if not (site / "chapters" / f"{arguments.page}.html").exists():
        raise SystemExit(f"{arguments.page} is not in {site}: build it first")
    folder = arguments.out / "screenshots"
    folder.mkdir(exist_ok=True)
    with serve(site) as address, sync_playwright() as playwright:
        browser = launch(playwright)
        for device, viewport, columns in [("desktop", DESKTOP, 1), ("phone", PHONE, 4)]:
            page = browser.new_page(viewport=viewport, color_scheme=theme, reduced_motion="reduce")
            open_page(page, f"{address}/chapters/{arguments.page}.html")
            unfold(page, "article details:not(.hide)")
            page.wait_for_timeout(500)  # solutions slide open
            picture = Image.open(io.BytesIO(page.screenshot(full_page=True, timeout=120_000)))
            if picture.width > viewport["width"]:
                print(f"The page scrolls sideways on a {device}.")
            name = f"{Path(arguments.page).name}-{device}-{theme}"
            save_slices(picture, columns, folder / name)


if __name__ == "__main__":
    main()
