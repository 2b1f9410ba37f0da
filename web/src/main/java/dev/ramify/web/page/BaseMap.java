package dev.ramify.web.page;

import dev.ramify.model.BadInputException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A tile server that the operator lets the page use.
 *
 * @param url the address of a tile, with {z}, {x} and {y}
 * @param credit whom the page names for the tiles
 */
public record BaseMap(String url, String credit) {
    private static final Pattern TILES = Pattern.compile("(https?://[\\w.-]+(?::\\d{1,5})?)/\\S*");

    public BaseMap {
        boolean placeholders = Stream.of("{z}", "{x}", "{y}").allMatch(url::contains)
                && !url.replaceAll("\\{[xyz]}", "").contains("{");
        if (!TILES.matcher(url).matches() || !placeholders) {
            throw new BadInputException(
                    "--base-map is '" + url + "'; use an address such as https://tiles.example.org/{z}/{x}/{y}.png");
        }
    }

    /** Returns the scheme, host and port, as a content security policy names them. */
    public String origin() {
        return TILES.matcher(url).replaceFirst("$1");
    }
}
