"""Make the small fonts in ``assets/fonts`` from those that Streamlit ships, which are 800 kB.

Run ``python -m scripts.fonts``, with ``fonttools`` and ``brotli`` installed, after using a new icon
or a new version of Streamlit.
"""

import re
import subprocess
import sys
import tempfile
from importlib.resources import files
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "assets" / "fonts"
_STATIC = Path(str(files("streamlit"))) / "static" / "static"


def icons_in_use() -> list[str]:
    """Return the names of the icons that our pages or Streamlit's own scripts may show."""
    from pages.parts.navigation import ICONS

    sources = [*(ROOT / "pages").rglob("*.py"), *(_STATIC / "js").glob("*.js")]
    text = "".join(path.read_text(encoding="utf-8") for path in sources)
    named = re.findall(r":material/(\w+):|iconName:`(\w+)`", text)
    of_pages = [icon for section in ICONS.values() for icon in section.values()]
    return sorted({"undo", "redo", *of_pages, *map("".join, named)})


def _fonttools(*arguments: object) -> None:
    subprocess.run([sys.executable, "-m", "fontTools", *map(str, arguments)], check=True)


def main() -> None:
    """Write a font for headings, with one weight, and a font with the icons in use."""
    (serif,), (symbols,) = (
        _STATIC.glob(f"media/{each}*") for each in ("SourceSerifVariable-Roman", "MaterialSymbols")
    )
    with tempfile.TemporaryDirectory() as folder:
        _fonttools(
            "varLib.instancer",
            "-q",
            serif,
            "wght=650",
            "opsz=20",
            "-o",
            one := Path(folder, "one.ttf"),
        )
        # The licence requires a changed font to give up its name, so only the notices are kept.
        letters = "--unicodes=20-17F,391-3C9,2010-203A,20AC,2212,2218"
        _fonttools(
            "subset",
            one,
            letters,
            "--name-IDs=0,13,14",
            "--flavor=woff2",
            f"--output-file={FOLDER}/headings.woff2",
        )
    (FOLDER / "icons.txt").write_text("\n".join(icons_in_use()) + "\n", encoding="utf-8")
    kept = (
        f"--glyphs={','.join(_glyphs(symbols, icons_in_use()))}",
        "--unicodes=20,30-39,5F,61-7A",
        "--no-layout-closure",
    )
    _fonttools("subset", symbols, *kept, "--flavor=woff2", f"--output-file={FOLDER}/icons.woff2")


def _glyphs(font_file: Path, icons: list[str]) -> set[str]:
    """Return the glyphs that the font's ligatures make of the icons' names."""
    from fontTools.ttLib import TTFont

    font = TTFont(font_file)
    wanted = {tuple(font.getBestCmap()[ord(letter)] for letter in icon) for icon in icons}
    tables = (
        getattr(table, "ExtSubTable", table)
        for lookup in font["GSUB"].table.LookupList.Lookup
        for table in lookup.SubTable
    )
    return {
        each.LigGlyph
        for table in tables
        for first, ligatures in getattr(table, "ligatures", {}).items()
        for each in ligatures
        if (first, *each.Component) in wanted
    }


if __name__ == "__main__":
    main()
