package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SocketTest {
    @TempDir
    Path folder;

    @Test
    void replacesAnAbandonedSocketAndServesUntilItsInputCloses() throws Exception {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        Path socket = folder.resolve("a b,c");
        try (var abandoned = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            abandoned.bind(UnixDomainSocketAddress.of(socket));
        }
        Path log = folder.resolve("log");
        Process daemon = DaemonProcess.command(
                        List.of("-XX:TieredStopAtLevel=1"),
                        List.of("serve", "--socket=" + socket, "--until-stdin-closes", "--workers=0", data()))
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(daemon.inputReader().readLine()).isEqualTo("listening on unix:" + socket);
            assertThat(Invocation.of("jobs", "--server", "unix:" + socket).code())
                    .isZero();

            daemon.getOutputStream().close();

            assertThat(daemon.waitFor()).isZero();
            assertThat(socket).doesNotExist();
            assertThat(log).content().contains("daemon-stopped").doesNotContain("library");
        } finally {
            daemon.destroyForcibly();
        }
    }

    @Test
    void refusesAFolderThatOthersCanEnter() throws Exception {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));

        Invocation.of("serve", "--socket", folder.resolve("socket"), data()).assertFailed(2, "mode 700");
    }

    private String data() {
        return "--data-dir=" + folder.resolve("data");
    }
}
