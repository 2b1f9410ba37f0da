package dev.ramify.cli.options;

import dev.ramify.formats.MapOptions;
import dev.ramify.formats.crs.CoordinateSystem;
import dev.ramify.formats.crs.CoordinateSystems;
import dev.ramify.model.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how the lines and sites of a map are read and joined. */
final class MapFlags {
    @Option(names = "--layer", paramLabel = "NAME", description = "The layer or sheet of FILE that holds the network.")
    private @Nullable String layer;

    @Option(
            names = "--crs",
            paramLabel = "EPSG:CODE",
            description = "The coordinate system of FILE. Default: the file decides.")
    private @Nullable String crs;

    @Option(
            names = "--highways",
            paramLabel = "TYPE",
            split = ",",
            description = "The usable ways of OpenStreetMap. Default: roads,"
                    + " streets and tracks, but no motorways or paths.")
    private List<String> highways = new ArrayList<>();

    @Option(
            names = "--snap",
            paramLabel = "METRES",
            description = "How near an end or a site must be to a line to lie on it. Default: 0.01.")
    private double snap = MapOptions.DEFAULT.snap();

    @Option(names = "--join-crossings", description = "Join lines wherever they cross.")
    private boolean joinCrossings;

    MapOptions toOptions(@Nullable Boolean geographic) {
        List<String> ways = highways.stream()
                .map(String::strip)
                .filter(way -> !way.isEmpty())
                .toList();
        return new MapOptions(
                layer,
                system(geographic),
                geographic,
                ways.isEmpty() ? MapOptions.DEFAULT.highways() : ways,
                Amount.notNegative("--snap", snap),
                joinCrossings,
                /* forbidsFirst= */ false);
    }

    private @Nullable CoordinateSystem system(@Nullable Boolean geographic) {
        if (crs == null) {
            return null;
        }
        CoordinateSystem system = CoordinateSystems.parse(crs);
        if (!system.isPlaced()) {
            throw new BadInputException("--crs: the system '" + crs + "' is not known; use a code such as"
                    + " EPSG:25832, or PROJ's parameters");
        }
        if (geographic != null) {
            throw new BadInputException("--crs says what the coordinates are; leave out --coordinates");
        }
        return system;
    }
}
