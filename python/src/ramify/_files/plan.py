"""A solution of a file."""

import re
from dataclasses import dataclass
from typing import Any
from xml.etree import ElementTree

from .._drawing import Mark, Sketch


@dataclass(frozen=True)
class FilePlan:
    """The lists are those of the command's JSON. Its GraphML adds the places and courses, for the drawing."""

    nodes: list[str]
    edges: list[int]
    network: list[dict[str, Any]]
    graphml: bytes

    def sketch(self) -> Sketch:
        document = ElementTree.fromstring(self.graphml)
        marks: list[Mark] = []
        positions, geographic = {}, False
        for node in document.iterfind(".//{*}node"):
            data = _data(node)
            if data.get("served") != "false":
                geographic = "lon" in data
                x, y = (data.get(name) for name in (("lon", "lat") if geographic else ("x", "y")))
                positions[node.get("id")] = len(marks)
                marks.append(Mark(node.get("id", ""), _role(data), complex(float(x), float(y)) if x and y else None))
        edges = [
            (positions[edge.get("source")], positions[edge.get("target")], _course(_data(edge).get("geometry", "")))
            for edge in document.iterfind(".//{*}edge")
        ]
        return Sketch(marks, edges, geographic=geographic)


def _data(element: ElementTree.Element) -> dict[str | None, str]:
    return {data.get("key"): data.text or "" for data in element}


def _role(data: dict[str | None, str]) -> str:
    if data.get("root") == "true":
        return "root"
    return {"2": "important", "1": "customer"}.get(data.get("requirement", ""), "junction")


def _course(well_known_text: str) -> list[complex]:
    return [complex(float(x), float(y)) for x, y in re.findall(r"([-\d][^\s,()]*) ([^\s,()]+)", well_known_text)]
