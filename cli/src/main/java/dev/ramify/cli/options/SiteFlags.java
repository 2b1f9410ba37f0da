package dev.ramify.cli.options;

import dev.ramify.formats.SiteOptions;
import dev.ramify.formats.Source;
import dev.ramify.formats.table.Filter;
import dev.ramify.model.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name the customers and roots, and say how they reach the lines. */
final class SiteFlags {
    @Option(
            names = "--root",
            paramLabel = "NAME|@X,Y",
            description = "A node or site that the network must contain, or a place. Several are one backbone.")
    private List<String> roots = new ArrayList<>();

    @Option(
            names = "--nodes",
            paramLabel = "TABLE[:SHEET]",
            description = "Node data: id, requirement, prize, must serve, weight, root, x and y or lon and lat.")
    private @Nullable String nodes;

    @Option(
            names = "--sites",
            paramLabel = "FILE[:LAYER]",
            description = "Customers as points, polygons or a table with coordinates. May be repeated.")
    private List<String> layers = new ArrayList<>();

    @Option(names = "--buildings", description = "Take the buildings of an OpenStreetMap file as customers.")
    private boolean buildings;

    @Option(
            names = "--important",
            paramLabel = "KEY=V1,V2",
            description = "Give these sites requirement 2. May be repeated.")
    private List<String> important = new ArrayList<>();

    @Option(
            names = "--require-all",
            paramLabel = "1|2",
            description = "Give every node this requirement, unless --nodes or --important gives it more.")
    private @Nullable Integer requireAll;

    @Option(
            names = "--attach",
            paramLabel = "drop|node",
            description = "Give each site a drop to the nearest line, or move it to the nearest node. Default: drop.")
    private SiteOptions.Attachment attachment = SiteOptions.DEFAULT.attachment();

    @Option(
            names = "--max-drop",
            paramLabel = "METRES",
            description = "How far from a line a site may be. Default: 500.")
    private double maxDrop = SiteOptions.DEFAULT.maxDrop();

    @Option(
            names = "--skip-unreachable",
            description = "Leave out, and list, sites that are unknown, too far away or cut off.")
    private boolean skipUnreachable;

    SiteOptions toOptions() {
        if (requireAll != null && requireAll != 1 && requireAll != 2) {
            throw new BadInputException(
                    "--require-all is " + requireAll + "; use 1 to connect every node, or 2 to connect it twice");
        }
        return new SiteOptions(
                nodes == null ? null : Source.parse(nodes),
                layers.stream().map(Source::parse).toList(),
                buildings,
                important.stream()
                        .map(text -> Filter.parse("--important", text))
                        .toList(),
                roots,
                requireAll == null ? 0 : requireAll,
                attachment,
                Amount.notNegative("--max-drop", maxDrop),
                skipUnreachable);
    }
}
