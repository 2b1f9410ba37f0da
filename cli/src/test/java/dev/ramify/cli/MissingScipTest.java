package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.client.RamifyClient;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class MissingScipTest {
    @Test
    void aDaemonThatCannotLoadNativeCodeSaysSo(@TempDir Path folder) throws Exception {
        List<String> noNativeCode = List.of("-XX:TieredStopAtLevel=1", "-Djna.nounpack=true", "-Djna.nosys=true");
        try (DaemonProcess daemon = new DaemonProcess(folder, noNativeCode);
                RamifyClient client = RamifyClient.connect(daemon.address())) {
            assertThat(client.getVersion().getScipError()).startsWith("SCIP could not be loaded: ");
            ManagedChannel channel = Grpc.newChannelBuilder(daemon.address(), InsecureChannelCredentials.create())
                    .build();
            try {
                assertThat(HealthGrpc.newBlockingStub(channel)
                                .check(HealthCheckRequest.getDefaultInstance())
                                .getStatus())
                        .isEqualTo(ServingStatus.NOT_SERVING);
            } finally {
                channel.shutdownNow();
            }
        }
    }
}
