"""Prints the types of the message classes as a stub for mypy. Its input is what `protoc -o` writes."""

import sys
from collections.abc import Iterator
from typing import Any

from google.protobuf import descriptor_pb2

HEAD = """\
from typing import Any, Iterable, Literal, MutableSequence, TypeVar
_M = TypeVar("_M")
class _Message:
    DESCRIPTOR: Any
    @classmethod
    def FromString(cls: type[_M], data: bytes) -> _M: ...
    def SerializeToString(self) -> bytes: ...
    def CopyFrom(self: _M, other: _M) -> None: ..."""

FIELD = descriptor_pb2.FieldDescriptorProto
SCALARS = {FIELD.TYPE_DOUBLE: "float", FIELD.TYPE_BOOL: "bool", FIELD.TYPE_STRING: "str", FIELD.TYPE_BYTES: "bytes"}


def type_of(field: Any, container: str) -> str:
    name = SCALARS.get(field.type, "int")
    if field.type == FIELD.TYPE_MESSAGE:
        name = field.type_name.removeprefix(".ramify.v1.")
    return f"{container}[{name}]" if field.label == FIELD.LABEL_REPEATED else name


def members(message: Any) -> Iterator[str]:
    for nested in message.nested_type:
        yield from stub(nested)
    for field in message.field:
        yield f"{field.name}: {type_of(field, 'MutableSequence')}"
    keywords = "".join(f", {field.name}: {type_of(field, 'Iterable')} = ..." for field in message.field)
    yield f"def __init__(self{keywords and ', *'}{keywords}) -> None: ..."
    optional = [field for field in message.field if field.HasField("oneof_index") or field.type == FIELD.TYPE_MESSAGE]
    if optional:
        yield f"def HasField(self, name: Literal{[field.name for field in optional]}) -> bool: ..."
    if chosen := [field.name for field in optional if field.HasField("oneof_index") and not field.proto3_optional]:
        yield f"def WhichOneof(self, name: str) -> Literal{chosen} | None: ..."


def stub(message: Any) -> list[str]:
    return [f"class {message.name}(_Message):", *(f"    {line}" for line in members(message))]


if __name__ == "__main__":
    (file,) = descriptor_pb2.FileDescriptorSet.FromString(sys.stdin.buffer.read()).file
    print(HEAD, *(line for message in file.message_type for line in stub(message)), sep="\n")
