package dev.ramify.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchTest {
    @TempDir
    private Path folder;

    @Test
    void takesTheFirstPlaceThatWillDoAndLeavesNothingBehind() throws IOException {
        Path refused = Files.createDirectory(folder.resolve("refused"));
        Path good = Files.createDirectory(folder.resolve("good"));
        Scratch.Need need = candidate -> {
            Scratch.Need.CODE.check(candidate);
            if (candidate.startsWith(refused)) {
                throw new IOException("mounted noexec");
            }
        };
        try (Scratch scratch = Scratch.take(need, List.of(folder.resolve("absent"), refused, good))) {
            assertThat(scratch.folder()).hasParent(good);
        }
        assertThat(refused).isEmptyDirectory();
        assertThat(good).isEmptyDirectory();
        assertThatThrownBy(() -> Scratch.take(need, List.of(folder.resolve("absent"), refused)))
                .hasMessageContainingAll("absent (missing)", "refused (mounted noexec)", "RAMIFY_CACHE");
    }
}
