package dev.ramify.web.view;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins the resources of a page, and those of its libraries, into one script, one style sheet and one body. */
public final class Assets {
    private static final String OWN = "dev/ramify/web/";
    private static final Pattern IMPORT = Pattern.compile("(?m)^import \\{[^}]*} from '([^']+)';\n");
    private static final Pattern INCLUDE = Pattern.compile("<!-- include (\\S+) -->");

    private Assets() {}

    /**
     * Returns the libraries, and a module after all that it imports. The modules then share one scope, so no two may
     * declare the same name.
     */
    public static String script(String module) {
        StringBuilder script = new StringBuilder();
        for (String[] library : new String[][] {{"leaflet", "leaflet.js"}, {"uplot", "uPlot.iife.min.js"}}) {
            script.append("/* ").append(webjar(library[0], "LICENSE")).append("*/\n");
            script.append(webjar(library[0], "dist/" + library[1]).replaceAll("//# sourceMappingURL=\\S+", ""));
            script.append('\n');
        }
        script.append("(() => {\n'use strict';\n");
        append(OWN + module, new HashSet<>(), script);
        return script.append("})();\n").toString();
    }

    private static void append(String module, Set<String> seen, StringBuilder script) {
        if (seen.add(module)) {
            Matcher imports = IMPORT.matcher(text(module));
            while (imports.find()) {
                append(URI.create(module).resolve(imports.group(1)).toString(), seen, script);
            }
            script.append(imports.replaceAll("").replaceAll("(?m)^export ", ""));
        }
    }

    /** Returns the libraries' styles, the shared ones, and some more. */
    public static String style(String... sheets) {
        return webjar("leaflet", "dist/leaflet.css")
                + webjar("uplot", "dist/uPlot.min.css")
                + Stream.concat(Stream.of("view/view.css", "view/picture.css"), Stream.of(sheets))
                        .map(sheet -> text(OWN + sheet))
                        .collect(Collectors.joining());
    }

    /** Returns some HTML, with the file that each {@code <!-- include FILE -->} names in its place. */
    public static String html(String file) {
        return INCLUDE.matcher(text(OWN + file)).replaceAll(found -> Matcher.quoteReplacement(html(found.group(1))));
    }

    private static String webjar(String name, String file) {
        String version = text("META-INF/maven/org.webjars.npm/" + name + "/pom.properties")
                .replaceFirst("(?sm).*^version=(\\S+).*", "$1");
        return text("META-INF/resources/webjars/" + name + "/" + version + "/" + file);
    }

    /** Browsers hash a script after turning CRLF into LF, so that is done here. */
    private static String text(String path) {
        try {
            return Resources.toString(Resources.getResource(Assets.class, "/" + path), StandardCharsets.UTF_8)
                    .replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
