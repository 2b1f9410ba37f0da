package dev.ramify.cli;

import picocli.CommandLine.Command;

/** {@code ramify verify}. */
@Command(description = "Checks a network.")
final class VerifyCommand {}
