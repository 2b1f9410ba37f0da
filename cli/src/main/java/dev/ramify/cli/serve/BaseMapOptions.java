package dev.ramify.cli.serve;

import dev.ramify.web.page.BaseMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that let the page show a base map. */
public final class BaseMapOptions {
    @Option(
            names = "--base-map",
            paramLabel = "URL",
            description = "Let the page show these tiles, as in https://tiles.example.org/{z}/{x}/{y}.png."
                    + " Default: none, and no request leaves the page.")
    private @Nullable String url;

    @Option(names = "--base-map-credit", paramLabel = "TEXT", description = "Whom the page names for those tiles.")
    private String credit = "";

    public @Nullable BaseMap toBaseMap() {
        return url == null ? null : new BaseMap(url, credit);
    }
}
