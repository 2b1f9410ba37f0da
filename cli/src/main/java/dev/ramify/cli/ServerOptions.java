package dev.ramify.cli;

import dev.ramify.client.RamifyClient;
import dev.ramify.daemon.Embedded;
import dev.ramify.model.BadInputException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which daemon to talk to. */
final class ServerOptions {
    @Option(
            names = "--server",
            paramLabel = "HOST:PORT",
            description = "The daemon to use. Default: one inside this process.")
    private @Nullable String target;

    /** A call to the service. */
    @FunctionalInterface
    interface Call {
        int run(RamifyClient client) throws IOException;
    }

    /** Runs a call against the daemon, or against one of its own if none is named. */
    int with(Call call) throws IOException {
        if (target == null) {
            try (Embedded service = new Embedded()) {
                return call.run(RamifyClient.over(service.channel()));
            }
        }
        if (!target.matches("(\\[[0-9a-fA-F:.]+]|[\\w.-]+):\\d{1,5}")) {
            throw new BadInputException("--server is '" + target + "'; use HOST:PORT, such as localhost:7411");
        }
        try (RamifyClient client = RamifyClient.connect(target)) {
            return call.run(client);
        }
    }
}
