package dev.ramify.io;

import dev.ramify.io.benchmark.EdgeListReader;
import dev.ramify.io.benchmark.TsplibReader;
import dev.ramify.io.network.EdgeTable;
import dev.ramify.io.network.GeoJsonReader;
import dev.ramify.io.network.GmlReader;
import dev.ramify.io.network.GraphmlReader;
import dev.ramify.io.network.SndlibReader;
import dev.ramify.io.text.Lines;
import dev.ramify.io.text.TextFile;
import dev.ramify.io.text.Xml;
import java.util.regex.Pattern;

/** The input formats, each with the way its text begins. The first that matches is taken. */
enum Format {
    XML("<[?!a-z][^,;\\t]*?[\\s>]") {
        @Override
        Survey read(TextFile file, ReadOptions options) {
            Xml xml = new Xml(file.text(options.notes()));
            return switch (xml.name()) {
                case "graphml" -> GraphmlReader.read(xml, options);
                case "network" -> SndlibReader.read(xml, options);
                default ->
                    throw xml.error(Lines.quote(xml.name()) + " starts XML of an unknown kind; use GraphML or SNDlib");
            };
        }
    },
    GEOJSON("\\{\\s*(?:[\"}]|\\z)") {
        @Override
        Survey read(TextFile file, ReadOptions options) {
            return GeoJsonReader.read(file.text(options.notes()), options);
        }
    },
    STP("33d32945|section\\h+\\w+\\h*(?:[\\r\\n]|\\z)(?![^\\r\\n]*(?:from|source)\\b[,;\\t])") {
        @Override
        Survey read(TextFile file, ReadOptions options) {
            return new Priced(StpReader.read(file.text()));
        }
    },
    SNDLIB("\\?sndlib|(?:nodes|meta)\\s*\\(\\s") {
        @Override
        Survey read(TextFile file, ReadOptions options) {
            return SndlibReader.read(file.text(options.notes()), options);
        }
    },
    GML("(?:(?:creator|version)\\h[^\\r\\n]*+\\s*+){0,4}graph\\s*\\[") {
        @Override
        Survey read(TextFile file, ReadOptions options) {
            return GmlReader.read(file.text(options.notes()), options);
        }
    },
    TSPLIB("(?:[a-z_]++\\h*:[^\\r\\n]*+\\s*+){0,40}(?:dimension|edge_weight_type)\\h*:") {
        @Override
        Survey read(TextFile file, ReadOptions options) {
            return new Priced(TsplibReader.read(file.text()));
        }
    },
    KCTLIB("\\d+\\h*[\\r\\n]\\s*\\d+\\h*[\\r\\n]") {
        @Override
        Survey read(TextFile file, ReadOptions options) {
            return new Priced(EdgeListReader.readKctlib(file.text()));
        }
    },
    OR_LIBRARY("\\d+\\h+\\d+\\h*[\\r\\n]") {
        @Override
        Survey read(TextFile file, ReadOptions options) {
            return new Priced(EdgeListReader.readOrLibrary(file.text()));
        }
    },
    TABLE("") {
        @Override
        Survey read(TextFile file, ReadOptions options) {
            return EdgeTable.read(file.text(options.notes()), options);
        }
    };

    private static final int TELLING_CHARACTERS = 1 << 16;

    private final String beginning;

    Format(String beginning) {
        this.beginning = beginning;
    }

    abstract Survey read(TextFile file, ReadOptions options);

    /** Recognises a text by what follows its blank lines and # comments. */
    static Format of(String text) {
        String head =
                text.substring(0, Math.min(text.length(), TELLING_CHARACTERS)).stripLeading();
        while (head.startsWith("#")) {
            head = head.substring(head.lines().findFirst().orElseThrow().length())
                    .stripLeading();
        }
        for (Format format : values()) {
            if (Pattern.compile(format.beginning, Pattern.CASE_INSENSITIVE)
                    .matcher(head)
                    .lookingAt()) {
                return format;
            }
        }
        return TABLE;
    }
}
