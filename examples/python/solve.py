"""Designs a redundant network on a street grid, and stops the search at a chosen gap.

This uses nothing but the .proto; for one call instead, see docs/python.md.
Run ./generate-stubs once, and then: solve.py [HOST:PORT] [GAP]
"""

import random
import sys

import grpc
from ramify.v1 import ramify_pb2 as messages
from ramify.v1 import ramify_pb2_grpc as services

CHANNEL_OPTIONS = [
    # Large networks exceed gRPC's default limit of 4 MiB a message.
    ("grpc.max_receive_message_length", -1),
    # Pings notice a frozen daemon. By default they stop after two on a stream that only receives.
    ("grpc.keepalive_time_ms", 30_000),
    ("grpc.http2.max_pings_without_data", 0),
]


def street_grid(side):
    """A grid on which every seventh crossing is a customer, and every third of those important."""
    rng = random.Random(1)
    nodes = range(side * side)
    streets = [(v, v + 1) for v in nodes if (v + 1) % side] + [(v, v + side) for v in nodes[:-side]]
    return messages.Graph(
        node_count=len(nodes),
        node_names=[f"r{v // side}c{v % side}" for v in nodes],
        node_requirements=[2 if v % 21 == 0 else 1 if v % 7 == 0 else 0 for v in nodes],
        edge_sources=[source for source, _ in streets],
        edge_targets=[target for _, target in streets],
        edge_costs=[rng.randint(10, 99) for _ in streets],
    )


def solve(stub, graph, gap):
    """Prints each step, interrupts once the gap is small enough, and returns the result."""
    instance = messages.Instance(problem=messages.PROBLEM_2NCON, graph=graph)
    interrupted = False
    for event in stub.Solve(messages.SolveRequest(instance=instance)):
        kind = event.WhichOneof("kind")
        if kind == "result":
            return event.result
        if kind in ("incumbent", "bound"):
            step = getattr(event, kind)
            progress = step.progress
            value = progress.objective if kind == "incumbent" else progress.lower_bound
            print(f"{progress.seconds:6.2f} s  {kind} {value:g} by {step.source}")
            # Options.relative_gap does this too; Interrupt serves any rule of your own.
            if progress.HasField("gap") and progress.gap <= gap and not interrupted:
                stub.Interrupt(messages.InterruptRequest(job_id=event.job_id))
                interrupted = True
    raise RuntimeError("the stream ended without a result")


def main(target="localhost:7411", gap="0.05"):
    graph = street_grid(30)
    with grpc.insecure_channel(target, options=CHANNEL_OPTIONS) as channel:
        try:
            result = solve(services.RamifyServiceStub(channel), graph, float(gap))
        except grpc.RpcError as error:
            sys.exit(f"{target}: {error.code().name}: {error.details()}")
    names = graph.node_names
    for edge in result.network.edges:
        print(f"{names[graph.edge_sources[edge]]} - {names[graph.edge_targets[edge]]}  {graph.edge_costs[edge]:g}")
    reason = messages.StopReason.Name(result.stop_reason)
    print(f"{reason}: cost {result.progress.objective:g}, gap {result.progress.gap:.2%}")


if __name__ == "__main__":
    main(*sys.argv[1:])
