"""The message classes of ramify.proto.

They are made at import from the descriptors of the solver in this package. Generated code would tie the package to
the protobuf releases near its generator's; descriptors load in all of them. The classes live in a pool of their own,
so they do not collide with a user's stubs.
"""

from pathlib import Path
from typing import Any

from google.protobuf import descriptor_pb2, message_factory

_FILES = descriptor_pb2.FileDescriptorSet.FromString((Path(__file__).parent / "solver/ramify.desc").read_bytes())
_CLASSES = message_factory.GetMessages(_FILES.file)


def __getattr__(name: str) -> Any:
    try:
        return _CLASSES[f"ramify.v1.{name}"]
    except KeyError:
        raise AttributeError(name) from None
