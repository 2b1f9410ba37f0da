"""Draws a network as SVG, whose size is bounded however large the network is."""

import cmath
import html
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import islice, pairwise

from ._layout import lay_out

_WIDTH, _HEIGHT, _MARGIN, _CAPTION = 720, 480, 40, 24
_MOST_SEGMENTS = 15_000
_MOST_BACKGROUND_LINES = 200_000
_MOST_MARKS = 600
_MOST_LABELS = 30
_LONGEST_NAME = 40
_STYLES = {"root": (6, "#111827"), "important": (5, "#c2410c"), "customer": (3, "#047857"), "junction": (2, "#1d4ed8")}


@dataclass(frozen=True)
class Mark:
    """A node of the network. Its place is x + iy, and its role is root, important, customer or junction."""

    name: str
    role: str
    place: complex | None


@dataclass(frozen=True)
class Sketch:
    """What to draw. An edge has two positions in marks, and its course if it bends."""

    marks: list[Mark]
    edges: list[tuple[int, int, list[complex]]]
    background: Iterable[list[complex]] = ()
    geographic: bool = False


def draw(sketch: Sketch, caption: str) -> str:
    places = [mark.place for mark in sketch.marks if mark.place is not None and cmath.isfinite(mark.place)]
    placed = len(places) == len(sketch.marks)
    if not placed:
        places = lay_out(len(sketch.marks), [(source, target) for source, target, _ in sketch.edges])
    lines = _lines(sketch, places, placed)
    background = list(islice(sketch.background, _MOST_BACKGROUND_LINES)) if placed else []
    project = _projection(places + [point for line in lines for point in line], placed and sketch.geographic)
    size = f'width="{_WIDTH}" height="{_HEIGHT + _CAPTION}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {_WIDTH} {_HEIGHT + _CAPTION}" role="img"'
        f' font-family="sans-serif" font-size="12" stroke-linecap="round"><title>{_text(caption, 200)}</title>'
        f'<rect {size} fill="#fff"/>'
        f'<path stroke="#d1d5db" d="{_path(background, project)}"/>'
        f'<path stroke="#1d4ed8" stroke-width="2" d="{_path(lines, project)}"/>'
        f"{_marks(sketch.marks, [project(place) for place in places])}"
        f'<rect y="{_HEIGHT}" width="{_WIDTH}" height="{_CAPTION}" fill="#f3f4f6"/>'
        f'<text x="8" y="{_HEIGHT + 16}">{_text(caption, 200)}</text></svg>'
    )


def _lines(sketch: Sketch, places: list[complex], placed: bool) -> list[list[complex]]:
    """Returns each edge's course. A second straight edge between two nodes gets a bend, so that both show."""
    lines, straight = [], set()
    for source, target, course in sketch.edges:
        start, end, ends = places[source], places[target], frozenset((source, target))
        if course and placed and all(map(cmath.isfinite, course)):
            lines.append(course)
        else:
            lines.append([start, (start + end) / 2 + 0.1j * (end - start), end] if ends in straight else [start, end])
            straight.add(ends)
    return lines


def _projection(points: list[complex], geographic: bool) -> Callable[[complex], complex]:
    """Returns the map that fits the points into the picture, with north at the top."""
    xs, ys = [point.real for point in points] or [0.0], [point.imag for point in points] or [0.0]
    middle = complex(min(xs) + max(xs), min(ys) + max(ys)) / 2
    squeeze = abs(math.cos(math.radians(middle.imag))) if geographic else 1.0
    extent = max(squeeze * (max(xs) - min(xs)) / (_WIDTH - 2 * _MARGIN), (max(ys) - min(ys)) / (_HEIGHT - 2 * _MARGIN))
    unit = extent or 1.0
    return lambda point: complex(
        _WIDTH / 2 + squeeze * (point.real - middle.real) / unit, _HEIGHT / 2 - (point.imag - middle.imag) / unit
    )


def _path(lines: list[list[complex]], project: Callable[[complex], complex]) -> str:
    """Snaps the lines that are in sight to a grid, which is made coarser until few enough segments differ."""
    segments = {
        (round(start.real), round(start.imag), round(end.real), round(end.imag))
        for line in lines
        for start, end in pairwise(map(project, line))
        if cmath.isfinite(start + end) and any(0 <= p.real <= _WIDTH and 0 <= p.imag <= _HEIGHT for p in (start, end))
    }
    snapped, step = segments, 1
    while len(snapped) > _MOST_SEGMENTS:
        step *= 2
        snapped = {(a - a % step, b - b % step, c - c % step, d - d % step) for a, b, c, d in segments}
    return "".join("M{} {}L{} {}".format(*segment) for segment in sorted(snapped))


def _marks(marks: list[Mark], points: list[complex]) -> str:
    """Draws the nodes that matter most, and labels as many roles of them as can be read."""
    shown: list[str] = []
    for role, (radius, colour) in _STYLES.items():
        chosen = [(mark, point) for mark, point in zip(marks, points) if mark.role == role]
        labelled = len(shown) + len(chosen) <= _MOST_LABELS
        if role == "junction" and not labelled:
            break
        for mark, point in chosen[: _MOST_MARKS - len(shown)]:
            x, y, name = round(point.real), round(point.imag), _text(mark.name, _LONGEST_NAME)
            anchor, offset = ("end", -8) if x > 0.75 * _WIDTH else ("start", 8)
            label = f'<text x="{x + offset}" y="{y - 6}" text-anchor="{anchor}">{name}</text>' if labelled else ""
            shown.append(
                f'<circle cx="{x}" cy="{y}" r="{radius}" fill="{colour}"><title>{name}</title></circle>{label}'
            )
    return "".join(reversed(shown))


def _text(text: str, longest: int) -> str:
    """Escapes markup, and replaces the characters that XML cannot hold."""
    clipped = text if len(text) <= longest else text[: longest - 1] + "…"
    return html.escape("".join(letter if letter.isprintable() else " " for letter in clipped))
