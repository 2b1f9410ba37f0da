package dev.ramify.web.api;

import com.google.common.io.Resources;
import com.google.protobuf.Descriptors.GenericDescriptor;
import dev.ramify.v1.RamifyProto;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comments of the .proto file, which is in the stubs' jar. Compiled descriptors have none. */
final class ProtoComments {
    private static final Pattern SCOPE = Pattern.compile("(message|enum|service|oneof) (\\w+) \\{.*");
    private static final Pattern MEMBER = Pattern.compile("rpc (\\w+)\\(.*|.*?(\\w+) = \\d+;");

    private final Map<String, String> comments = new HashMap<>();

    ProtoComments() {
        Deque<String> scopes =
                new ArrayDeque<>(List.of(RamifyProto.getDescriptor().getPackage()));
        List<String> pending = new ArrayList<>();
        for (String line : source().lines().map(String::strip).toList()) {
            if (line.startsWith("//")) {
                pending.add(line.substring(2).strip());
                continue;
            }
            Matcher scope = SCOPE.matcher(line);
            Matcher member = MEMBER.matcher(line);
            if (scope.matches()) {
                String name = scopes.getFirst() + "." + scope.group(2);
                comments.put(name, String.join(" ", pending));
                // The fields of a oneof are those of its message.
                scopes.push(scope.group(1).equals("oneof") ? scopes.getFirst() : name);
            } else if (member.matches()) {
                String name = Objects.requireNonNullElse(member.group(1), member.group(2));
                comments.put(scopes.getFirst() + "." + name, String.join(" ", pending));
            }
            if (line.endsWith("}")) {
                scopes.pop();
            }
            pending.clear();
        }
    }

    private static String source() {
        try {
            String path = "/" + RamifyProto.getDescriptor().getName();
            return Resources.toString(Resources.getResource(RamifyProto.class, path), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the comment above a declaration, or an empty text. */
    String of(GenericDescriptor declaration) {
        return comments.getOrDefault(declaration.getFullName(), "");
    }
}
