package dev.ramify.exact.scip;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import dev.ramify.platform.Scratch;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Unpacks SCIP from the OR-Tools jar into a per-user, per-version cache, and loads it. Where the cache cannot be
 * written or run from, a scratch folder stands in. Thread-safe.
 */
public final class NativeLibrary {
    private static final String VERSION = "ortools-9.15.6755";
    private static final int SCIP_MAJOR_VERSION = 10;

    private static boolean loaded;

    private NativeLibrary() {}

    /**
     * Loads SCIP unless it is loaded.
     *
     * @throws IllegalStateException with the reason, if it cannot be loaded
     */
    public static synchronized void load() {
        if (loaded) {
            return;
        }
        // The library is named by its full path, so JNA need not run ldconfig to learn where others are.
        System.getProperties().putIfAbsent("jna.platform.library.path", "");
        try (Scratch scratch = Scratch.take(Scratch.Need.CODE)) {
            // JNA has a library of its own to unpack, and gets only one try.
            System.getProperties().putIfAbsent("jna.tmpdir", scratch.folder().toString());
            try {
                Native.register(Scip.class, unpack(Scratch.cacheFolder()).toString());
            } catch (IOException | UnsatisfiedLinkError cacheWillNotDo) {
                Native.register(Scip.class, unpack(scratch.folder()).toString());
            }
        } catch (IOException | LinkageError e) {
            throw new IllegalStateException("SCIP could not be loaded: " + e.getMessage(), e);
        }
        if (Scip.SCIPmajorVersion() != SCIP_MAJOR_VERSION) {
            throw new IllegalStateException("SCIP " + Scip.SCIPmajorVersion() + " was loaded, but 10 is needed");
        }
        loaded = true;
    }

    /**
     * Returns the library's file. Each file appears by a rename, and SCIP last, so its presence means all are whole.
     */
    private static Path unpack(Path cache) throws IOException {
        String folderInJar = "ortools-" + Platform.RESOURCE_PREFIX;
        String name =
                Platform.isWindows() ? "libscip.dll" : Platform.isMac() ? "libscip.10.0.dylib" : "libscip.so.10.0";
        Path folder = cache.resolve(VERSION).resolve(Platform.RESOURCE_PREFIX).toAbsolutePath();
        if (Files.isRegularFile(folder.resolve(name))) {
            return folder.resolve(name);
        }
        URL resource = NativeLibrary.class.getClassLoader().getResource(folderInJar + "/" + name);
        if (resource == null || !(resource.openConnection() instanceof JarURLConnection connection)) {
            throw new IOException("this build has no SCIP for " + Platform.RESOURCE_PREFIX);
        }
        Files.createDirectories(folder);
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().matches(folderInJar + "/(libz\\.|zlib)[^/]*")) {
                    copy(jar, entry, folder);
                }
            }
            copy(jar, jar.getJarEntry(folderInJar + "/" + name), folder);
        }
        return folder.resolve(name);
    }

    private static void copy(JarFile jar, JarEntry entry, Path folder) throws IOException {
        Path partial = Files.createTempFile(folder, "unpacking", null);
        try (InputStream bytes = jar.getInputStream(entry)) {
            Files.copy(bytes, partial, StandardCopyOption.REPLACE_EXISTING);
            Path name = Path.of(entry.getName()).getFileName();
            Files.move(partial, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
