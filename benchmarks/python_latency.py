"""Times small solves from Python, from the call to the subgraph. Run it with the wheel and NetworkX installed.

It fails if the median of a warm case misses the target.
"""

import random
import statistics
import sys
import time
from typing import Any

import networkx as nx
import ramify

TARGET_MILLIS = 20
ROUNDS = 100


def street_grid(seed: int) -> Any:
    rng = random.Random(seed)
    graph = nx.grid_2d_graph(5, 5)
    nx.set_edge_attributes(graph, {edge: rng.randint(10, 99) for edge in graph.edges}, "weight")
    return graph


def millis(graph: Any, keywords: dict[str, Any]) -> float:
    start = time.perf_counter()
    result = ramify.solve(graph, **keywords)
    elapsed = 1000 * (time.perf_counter() - start)
    if result.status != "OPTIMAL":
        sys.exit(f"not solved: {result}")
    return elapsed


def main() -> None:
    corners = [(0, 0), (0, 4), (4, 0), (4, 4)]
    cases: dict[str, dict[str, Any]] = {
        "stp": {"terminals": [*corners, (2, 2)]},
        "pcst": {"prizes": dict.fromkeys([*corners, (2, 2)], 150)},
        "2ncon": {"important": corners[:3], "terminals": corners[3:]},
    }
    print(f"first call, which starts the daemon: {millis(street_grid(0), cases['stp']):.0f} ms")
    early = [millis(street_grid(seed), cases["stp"]) for seed in range(1, 11)]
    print(f"next ten calls, while Java compiles: median {statistics.median(early):.1f} ms")
    medians = []
    for name, keywords in cases.items():
        times = [millis(street_grid(seed), keywords) for seed in range(1, ROUNDS + 1)]
        medians.append(statistics.median(times))
        print(
            f"{name:6} median {medians[-1]:5.1f} ms, nine in ten within {statistics.quantiles(times, n=10)[-1]:5.1f} ms"
        )
    if max(medians) > TARGET_MILLIS:
        sys.exit(f"the target of {TARGET_MILLIS} ms is missed")


if __name__ == "__main__":
    main()
