package dev.ramify.formats.map;

import dev.ramify.formats.Coordinates;
import dev.ramify.formats.MapOptions;
import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.crs.CoordinateSystem;
import dev.ramify.formats.crs.CoordinateSystems;
import dev.ramify.formats.crs.Reprojection;
import dev.ramify.formats.layer.FeatureLayer;
import dev.ramify.formats.layer.Polyline;
import dev.ramify.formats.layer.Position;
import dev.ramify.formats.layer.Shape;
import dev.ramify.formats.table.Row;
import dev.ramify.formats.text.Faults;
import dev.ramify.formats.text.Lines;
import dev.ramify.formats.text.TextFile;
import dev.ramify.model.BadInputException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The one coordinate system of a map, which is that of its lines, and the way into it for other layers. */
final class MapFrame {
    private final CoordinateSystem system;

    /** Whether the lines straddle the antimeridian, so that western longitudes are continued beyond 180. */
    private final boolean continued;

    MapFrame(NamedLayer lines, List<NamedLayer> sites, ReadOptions options) {
        system = choose(lines.features(), sites, options);
        if (system.isGeographic()) {
            checkDegrees(lines.features());
        } else if (!Boolean.FALSE.equals(options.map().geographic())
                && (system.isPlaced() || system.wkt().startsWith("PROJ"))
                && looksLikeDegrees(lines.features())) {
            throw new BadInputException("the coordinates look like longitudes and latitudes, but are said to be in "
                    + system.name() + "; give --crs EPSG:4326, or --coordinates plane if the map really is that small");
        }
        continued = system.isGeographic()
                && positions(lines.features()).anyMatch(point -> Math.abs(point.x()) > 179)
                && positions(lines.features()).anyMatch(point -> point.x() > 90)
                && positions(lines.features()).allMatch(point -> Math.abs(point.x()) > 90);
    }

    CoordinateSystem system() {
        return system;
    }

    /** Returns a position of the lines' own system as the map has it. */
    Position own(Position position) {
        return continued && position.x() < 0 ? new Position(position.x() + 360, position.y()) : position;
    }

    /** Returns the way into the map for a layer of sites. A position that has no place in the map becomes NaN. */
    UnaryOperator<Position> from(FeatureLayer layer, ReadOptions options) {
        if (layer.system().isEmpty() || Boolean.FALSE.equals(options.map().geographic())) {
            return this::own;
        }
        CoordinateSystem source = CoordinateSystems.parse(layer.system());
        if (source.isSameAs(system)) {
            return this::own;
        }
        if (source.isGeographic() && !system.isGeographic() && places(layer).noneMatch(MapFrame::isDegrees)) {
            options.notes()
                    .accept("its coordinates are no degrees, so they are taken to be in the system of the lines");
            return this::own;
        }
        if (!source.isGeographic()
                && options.map().system() != null
                && system.isGeographic()
                && places(layer).allMatch(MapFrame::isDegrees)) {
            options.notes().accept("its coordinates look like degrees, so they are taken to be in the system of --crs");
            return this::own;
        }
        if (!source.isPlaced() || !system.isPlaced()) {
            throw new BadInputException(
                    system.isPlaced()
                            ? "its coordinate system " + Lines.quote(source.name())
                                    + " is not known; export it as WGS 84"
                            : "it cannot be brought into the system of the lines, which is not known; name that with"
                                    + " --crs, or give --coordinates plane if all layers share it");
        }
        options.notes()
                .accept("converted from " + source.name() + " to " + system.name()
                        + (source.hasKnownDatum() && system.hasKnownDatum()
                                ? ""
                                : "; the offset between their datums is not known well,"
                                        + " so export both in one system if it matters"));
        return from(source);
    }

    /** Returns the way into the map from a system. Both must be placed. */
    UnaryOperator<Position> from(CoordinateSystem source) {
        Reprojection way = source.to(system);
        return position -> {
            double[] point = way.apply(new double[] {position.x(), position.y()});
            boolean lost = !Double.isFinite(point[0] + point[1]) || (source.isGeographic() && !isDegrees(position));
            return lost ? new Position(Double.NaN, Double.NaN) : own(new Position(point[0], point[1]));
        };
    }

    private static CoordinateSystem choose(FeatureLayer lines, List<NamedLayer> sites, ReadOptions options) {
        MapOptions given = options.map();
        if (given.system() != null) {
            return given.system();
        }
        if (given.geographic() != null) {
            return given.geographic() ? CoordinateSystem.WGS84 : CoordinateSystem.PLANE;
        }
        CoordinateSystem stated = CoordinateSystems.parse(lines.system());
        if (stated.isPlaced() || lines.system().contains("[")) {
            return stated;
        }
        CoordinateSystem guess = looksLikeDegrees(lines)
                ? CoordinateSystem.WGS84
                : sites.stream()
                        .filter(layer -> lines.system().isEmpty())
                        .map(layer -> TextFile.naming(
                                layer.label(),
                                () -> CoordinateSystems.parse(layer.features().system())))
                        .filter(other -> !other.isGeographic() && !other.name().isEmpty())
                        .findFirst()
                        .orElse(stated);
        String taken = guess.isGeographic()
                ? "longitudes and latitudes"
                : guess.isSameAs(stated) ? "metres in a plane" : "those of the sites, " + guess.name();
        options.notes()
                .accept((lines.system().isEmpty()
                                ? "it names no coordinate system"
                                : "the system " + stated.name() + " is not known")
                        + ", so its coordinates are taken as " + taken + "; --crs names another");
        return guess;
    }

    /** No street runs straight for a whole degree, and few segments in a plane are shorter than its unit. */
    private static boolean looksLikeDegrees(FeatureLayer lines) {
        return positions(lines).allMatch(MapFrame::isDegrees)
                && lines.shapes().stream()
                        .flatMap(shape -> shape.lines().stream())
                        .map(Polyline::positions)
                        .allMatch(line -> IntStream.range(1, line.size())
                                .allMatch(i -> Math.hypot(
                                                line.get(i).x()
                                                        - line.get(i - 1).x(),
                                                line.get(i).y()
                                                        - line.get(i - 1).y())
                                        < 1));
    }

    private static void checkDegrees(FeatureLayer lines) {
        Faults faults = new Faults();
        for (int row = 0; row < lines.shapes().size(); row++) {
            Row source = lines.table().rows().get(row);
            positions(lines.shapes().get(row))
                    .filter(point -> !isDegrees(point))
                    .findFirst()
                    .ifPresent(
                            point -> faults.add(() -> source.place() + ": " + point + " is no longitude and latitude"));
        }
        faults.refuse("export as WGS 84, name the system with --crs, or give --coordinates plane");
    }

    static boolean isDegrees(Position position) {
        return Coordinates.onEarth(position.x(), position.y());
    }

    private static Stream<Position> positions(FeatureLayer lines) {
        return lines.shapes().stream().flatMap(MapFrame::positions);
    }

    private static Stream<Position> positions(Shape shape) {
        return shape.lines().stream().flatMap(line -> line.positions().stream());
    }

    private static Stream<Position> places(FeatureLayer sites) {
        return sites.shapes().stream().flatMap(shape -> shape.places().stream());
    }
}
