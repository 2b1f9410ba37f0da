package dev.ramify.formats;

import static dev.ramify.formats.MapSamples.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ramify.formats.input.FileSurvey;
import dev.ramify.formats.table.TableOptions;
import dev.ramify.model.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of a GIS: each format gives the same map, and damage gives a refusal. */
class MapFormatsTest {
    private static final double KM_PER_DEGREE = 111.19508;

    private Samples samples;
    private Path folder;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        this.folder = folder;
        samples = new Samples(folder);
    }

    private byte[] sample(String format) throws IOException, SQLException {
        return switch (format) {
            case "geojson" -> utf8(MapSamples.GEOJSON);
            case "kml" -> utf8(MapSamples.KML);
            case "kmz" -> MapSamples.zip(Map.of("doc.kml", utf8(MapSamples.KML)));
            case "wkt" -> utf8(MapSamples.WKT);
            case "osm" -> utf8(MapSamples.OSM);
            case "pbf" -> MapSamples.pbf(MapSamples::zlibBlob);
            case "raw.pbf" -> MapSamples.pbf(MapSamples::rawBlob);
            case "shp.zip" -> MapSamples.zip(MapSamples.shapefiles());
            case "xlsx" -> MapSamples.zip(MapSamples.workbook());
            default -> MapSamples.geoPackage(folder.resolve("made.gpkg"));
        };
    }

    @ParameterizedTest
    @CsvSource({"geojson, LINES", "kml, LINES", "kmz, LINES", "shp.zip, LINES", "xlsx, LINES", "gpkg, LINES", "pbf, OSM"
    })
    void aSurveyFindsTheStreets(String format, FileSurvey.Kind kind) throws Exception {
        assertThat(FileSurvey.of(samples.file("input", sample(format))).kind()).isEqualTo(kind);
    }

    private Dataset read(Path file, boolean buildings, Source... layers) {
        SiteOptions sites = new SiteOptions(
                null,
                List.of(layers),
                buildings,
                List.of(),
                List.of(),
                0,
                SiteOptions.Attachment.DROP,
                500,
                /* skipUnreachable= */ false);
        return samples.read(file, TableOptions.DEFAULT, sites, CostOptions.DEFAULT);
    }

    private Dataset read(String format, byte[] bytes) {
        return read(samples.file("input", bytes), format.matches("osm|.*pbf"));
    }

    private static void assertIsTheSample(Dataset data) {
        assertThat(data.graph().costs())
                .containsExactly(
                        new double[] {0.002 * KM_PER_DEGREE, 0.002 * KM_PER_DEGREE, 0.001 * KM_PER_DEGREE},
                        within(1e-7));
        assertThat(data.features().system().epsg()).isEqualTo(4326);
        InputFeatures.Site school = data.features().sites().get(0);
        assertThat(List.of(school.name(), school.requirement(), school.node(), school.tap(), school.drop()))
                .containsExactly("École", 2, 3, 1, 2);
        assertThat(school.source().values()).contains("École");
        assertThat(data.features().ducts().get(2).kind()).isEqualTo(InputFeatures.Kind.DROP);
        assertThat(data.features().ducts().get(2).metres()).isCloseTo(KM_PER_DEGREE, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"geojson", "kml", "kmz", "wkt", "osm", "pbf", "raw.pbf", "shp.zip", "xlsx", "gpkg"})
    void everyFormatGivesTheSameMap(String format) throws IOException, SQLException {
        assertIsTheSample(read(format, sample(format)));
    }

    @Test
    void looseFilesAndNamedLayersAreRead() throws IOException, SQLException {
        MapSamples.shapefiles().forEach(samples::file);
        Path streets = folder.resolve("streets.shp");
        assertIsTheSample(read(streets, /* buildings= */ false, new Source(folder.resolve("sites.shp"), null)));
        for (String format : List.of("gpkg", "kmz", "xlsx", "shp.zip")) {
            Path file = samples.file(format, sample(format));
            assertIsTheSample(read(streets, /* buildings= */ false, Source.parse(file + ":Sites")));
            assertThatThrownBy(() -> read(streets, /* buildings= */ false, Source.parse(file + ":homes")))
                    .hasMessageContaining("'sites'");
        }
        assertIsTheSample(read(
                streets,
                /* buildings= */ false,
                Source.parse(samples.file("osm", MapSamples.OSM) + ":building=school")));
    }

    @Test
    void aHoleMovesACentroid() {
        String yard =
                "WKT\n\"LINESTRING (0 0,99 0)\"\n\"POLYGON ((0 1,40 1,40 21,0 21,0 1),(2 6,22 6,22 16,2 16,2 6))\"";
        assertThat(samples.read(yard).features().sites().get(0).x())
                .isCloseTo((800 * 20 - 200 * 12) / 600.0, within(1e-9));
    }

    @Test
    void linesJoinAcrossTheAntimeridian() {
        Dataset data = samples.read("WKT\n\"SRID=4326;MULTILINESTRING ((179.9 0,180 0),(-180 0,-179.9 0))\"");
        assertThat(data.graph().nodeCount()).isEqualTo(3);
        assertThat(data.graph().cost(1)).isCloseTo(0.1 * KM_PER_DEGREE, within(1e-5));
    }

    @Test
    void aWorkbooksNumbersAreNeverDatesOrMissingResults() throws IOException {
        Function<String, Map<String, byte[]>> edges =
                cost -> MapSamples.workbook(Map.of("ducts", List.of("from|to|cost", "a|b|1.234", "b|c|" + cost)));
        assertThat(samples.read(MapSamples.zip(edges.apply("2,5"))).graph().costs())
                .containsExactly(1.234, 2.5);
        for (String cell : List.of("<c s='1'><v>45413</v></c>", "<c><f>A1</f></c>", "<c t='e'><v>#N/A</v></c>")) {
            byte[] book = MapSamples.zip(edges.apply(cell));
            assertThatThrownBy(() -> samples.read(book)).hasMessageContaining("row 3: the column 'cost' has");
        }
    }

    @Test
    void whatWouldUnpackBeyondALimitIsRefusedUnread() throws IOException {
        byte[] archive = MapSamples.zip(Map.of("doc.kml", utf8(MapSamples.KML)));
        ByteBuffer directory = ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN);
        int statedSize = directory.getInt(archive.length - 6) + 24;
        directory.putInt(statedSize, 1 << 30);
        assertThatThrownBy(() -> samples.read(archive)).hasMessageContaining("limit of 512 MiB");
        directory.putInt(statedSize, 10);
        assertThatThrownBy(() -> samples.read(archive)).hasMessageContaining("damaged");
        ByteArrayOutputStream blobs = new ByteArrayOutputStream();
        IntStream.range(0, 70)
                .forEach(i -> blobs.writeBytes(MapSamples.framed("OSMHeader", MapSamples.message(2, 32 << 20))));
        assertThatThrownBy(() -> samples.read(blobs.toByteArray())).hasMessageContaining("limit of 2048 MiB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"geojson", "kml", "kmz", "wkt", "osm", "pbf", "raw.pbf", "gpkg"})
    void damageGivesASoundMapOrARefusal(String format) throws IOException, SQLException {
        byte[] sound = sample(format);
        assertThatThrownBy(() -> read(format, Arrays.copyOf(sound, sound.length * 2 / 3)))
                .isInstanceOf(BadInputException.class);
        Random random = new Random(format.hashCode());
        for (int round = 0; round < Integer.getInteger("rounds", format.equals("gpkg") ? 20 : 100); round++) {
            byte[] damaged = damage(sound, random);
            assertSoundOrRefused(() -> read(format, damaged));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp.zip", "xlsx"})
    void damageInsideAnArchiveGivesASoundMapOrARefusal(String format) throws IOException {
        Random random = new Random(format.hashCode());
        for (int round = 0; round < Integer.getInteger("rounds", 150); round++) {
            Map<String, byte[]> members = format.equals("xlsx") ? MapSamples.workbook() : MapSamples.shapefiles();
            members.computeIfPresent(
                    List.copyOf(members.keySet()).get(random.nextInt(members.size())),
                    (name, bytes) -> damage(bytes, random));
            byte[] archive = MapSamples.zip(members);
            assertSoundOrRefused(() -> read(format, archive));
        }
    }

    private static byte[] damage(byte[] sound, Random random) {
        byte[] bytes = Arrays.copyOf(sound, random.nextInt(6) == 0 ? 1 + random.nextInt(sound.length) : sound.length);
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? sound[random.nextInt(sound.length)] : (byte) random.nextInt();
        }
        return bytes;
    }

    private static void assertSoundOrRefused(Supplier<Dataset> reading) {
        try {
            Dataset data = reading.get();
            assertThat(data.sites().names()).hasSize(data.graph().nodeCount()).doesNotHaveDuplicates();
            assertThat(data.graph().costs()).doesNotContain(Double.NaN);
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).contains("input").doesNotContain("Exception");
        }
    }
}
