package dev.ramify.web.http;

import io.grpc.Channel;
import java.util.List;
import java.util.Optional;

/** An admitted caller, who reaches their own jobs and files alone. A failure is a gRPC status. Thread-safe. */
public interface Caller {
    /** Returns what tells this caller from the others. */
    String owner();

    Channel channel();

    /** Stores a file, and returns the digest by which it is known. */
    String store(byte[] content);

    Optional<byte[]> file(String digest);

    /** Deletes a file, unless a job uses it. */
    void discard(String digest);

    /** Keeps some content under a name, and some stored files, for as long as a job is kept. */
    void attach(String job, String name, byte[] content, List<String> digests);

    Optional<byte[]> attachment(String job, String name);
}
