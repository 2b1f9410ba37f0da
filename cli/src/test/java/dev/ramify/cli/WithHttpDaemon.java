package dev.ramify.cli;

import com.google.protobuf.util.JsonFormat;
import dev.ramify.daemon.guard.SizeLimits;
import dev.ramify.daemon.testing.Script;
import dev.ramify.daemon.wire.Messages;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Gives the tests of a class one daemon, which admits ann and bob. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class WithHttpDaemon {
    Path folder;
    HttpDaemon host;
    Http ann;

    private final SizeLimits limits;
    private final long maxStore;

    WithHttpDaemon(SizeLimits limits, long maxStore) {
        this.limits = limits;
        this.maxStore = maxStore;
    }

    @BeforeAll
    void start(@TempDir Path shared) throws IOException {
        folder = shared;
        host = new HttpDaemon(folder, HttpDaemon.tokens(folder), limits, maxStore);
        ann = host.as("ann");
    }

    @AfterAll
    void stop() {
        host.close();
    }

    static String endless(String options) throws IOException {
        String instance = JsonFormat.printer().print(Messages.instance(Script.ENDLESS.instance()));
        return "{\"instance\": " + instance + ", \"options\": {" + options + "}}";
    }

    static String about(String job) {
        return "{\"jobId\": \"" + job + "\"}";
    }
}
