package dev.ramify.daemon.guard;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import dev.ramify.model.BadInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The bearer tokens of one file. They are kept and looked up as digests, so timing tells nothing of them. Immutable.
 */
final class Tokens {
    private static final int SHORTEST = 16;
    private static final String ADMINISTRATOR = "admin";

    private final Map<HashCode, String> owners = new HashMap<>();
    private final Set<String> administrators = new HashSet<>();

    /** Reads a file's text, or refuses it with the line at fault. */
    Tokens(Path file, String text) {
        List<String> lines = text.lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
                add("--tokens: " + file + ", line " + (i + 1), lines.get(i).split("\\s+", -1));
            }
        }
        if (owners.isEmpty()) {
            throw new BadInputException("--tokens: " + file + " has no token; write one 'NAME TOKEN' a line");
        }
    }

    private void add(String place, String[] words) {
        boolean administers = words.length == 3 && words[2].equals(ADMINISTRATOR);
        String token = words[Math.min(1, words.length - 1)];
        if ((words.length > 2 && !administers) || token.length() < SHORTEST || !token.matches("\\p{Graph}+")) {
            throw new BadInputException(place + ": write 'NAME TOKEN', 'NAME TOKEN admin' or 'TOKEN', with a token of"
                    + " at least " + SHORTEST + " ASCII characters (openssl rand -hex 24)");
        }
        HashCode digest = digest(token);
        String owner =
                "token:" + (words.length > 1 ? words[0] : digest.toString().substring(0, 16));
        if (owners.containsValue(owner) && administers != administrators.contains(owner)) {
            throw new BadInputException(
                    place + ": only some tokens of this name are an administrator's; use two names");
        }
        if (owners.put(digest, owner) != null) {
            throw new BadInputException(place + ": an earlier line has the same token; give each its own");
        }
        if (administers) {
            administrators.add(owner);
        }
    }

    private static HashCode digest(String token) {
        return Hashing.sha256().hashString(token, StandardCharsets.UTF_8);
    }

    @Nullable
    String ownerOf(String token) {
        return owners.get(digest(token));
    }

    boolean isAdministrator(String owner) {
        return administrators.contains(owner);
    }
}
