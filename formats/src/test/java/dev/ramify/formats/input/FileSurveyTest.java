package dev.ramify.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileSurveyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OSM     | <?xml version="1.0"?><!-- an extract --><osm version="0.6"></osm>
            GRAPH   | from,to,cost~a,b,1
            GRAPH   | 1 2 5~2 3 6~3 1 7
            GRAPH   | 33D32945 STP File~SECTION Graph~Nodes 2~Edges 1~E 1 2 5~END~EOF
            GRAPH   | <graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>
            LINES   | name,WKT~a,"LINESTRING (0 0, 1 1)"
            SITES   | name,lon,lat~a,9,50
            NODES   | id,requirement~a,2
            RATES   | key,value,rate~surface,sand,3
            UNKNOWN | Name;Rechtswert;Hochwert~a;500000;5500000~b;500010;5500020
            UNKNOWN | Rechtswert;Hochwert~500000;5500000~500010;5500020
            UNKNOWN | {"type": "FeatureCollection"
            """)
    void tellsWhatAFileHolds(FileSurvey.Kind kind, String text, @TempDir Path folder) throws IOException {
        FileSurvey survey = FileSurvey.of(Files.writeString(folder.resolve("file"), text.replace('~', '\n')));
        assertThat(survey.kind()).isEqualTo(kind);
        assertThat(survey.rates()).hasSize(kind == FileSurvey.Kind.RATES ? 1 : 0);
    }

    @Test
    void measuresAFileAsItUnpacks() throws IOException {
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (OutputStream gzipped = new GZIPOutputStream(gzip);
                ZipOutputStream zipped = new ZipOutputStream(zip)) {
            gzipped.write(new byte[2 << 20]);
            zipped.putNextEntry(new ZipEntry("a.shp"));
            zipped.write(new byte[2 << 20]);
        }
        // The header of a blob of five bytes, and a blob that states 2 MiB.
        byte[] pbf = "\0\0\0\015\012\011OSMHeader\030\005\020\200\200\200\001".getBytes(StandardCharsets.ISO_8859_1);
        for (byte[] packed : List.of(gzip.toByteArray(), zip.toByteArray(), pbf)) {
            assertThat(FileSurvey.unpackedSize(packed, 2 << 20)).isEqualTo(2 << 20);
            assertThatThrownBy(() -> FileSurvey.unpackedSize(packed, 1 << 20)).hasMessageContaining("limit of 1 MiB");
        }
    }
}
