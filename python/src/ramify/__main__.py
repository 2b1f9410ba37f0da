"""The command `ramify`, from the solver inside this package."""

import os
import sys

from ._errors import JavaError
from ._launcher import command, environment


def main() -> None:
    try:
        words = command(sys.argv[1:])
    except JavaError as error:
        sys.exit(f"ramify: {error}")
    os.execve(words[0], words, environment())


if __name__ == "__main__":
    main()
