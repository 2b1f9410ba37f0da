package dev.ramify.daemon.store;

import java.nio.file.Path;
import java.time.Duration;

/**
 * Where submitted jobs are kept, and for how long.
 *
 * @param folder the data folder
 * @param keep how long a job stays after its end
 * @param maxBytes the size at which the store counts as full; 0 for the disk's own
 */
public record StoreSettings(Path folder, Duration keep, long maxBytes) {
    /** Returns the user's own data folder, by the XDG convention. */
    public static Path defaultFolder() {
        String shared = System.getenv("XDG_DATA_HOME");
        return shared != null && !shared.isEmpty()
                ? Path.of(shared, "ramify")
                : Path.of(System.getProperty("user.home"), ".local", "share", "ramify");
    }
}
