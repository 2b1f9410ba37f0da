"""The way to a daemon: the private one or the caller's, by gRPC in this process or after a fork in a helper."""
