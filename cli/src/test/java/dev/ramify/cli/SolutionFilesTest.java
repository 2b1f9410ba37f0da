package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solutions out through --output, and in again through verify and --start. */
@Timeout(120)
class SolutionFilesTest {
    private Hamlet hamlet;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        hamlet = Hamlet.in(folder);
    }

    private void rename(String cell) throws IOException {
        hamlet.file("ducts.csv", Hamlet.DUCTS.replace("b,", cell + ","));
        hamlet.file("sites.csv", Hamlet.SITES.replace("b,", cell + ","));
    }

    private Path solved(String name, Object... more) {
        Path file = hamlet.folder().resolve(name);
        Transcript run = hamlet.run(
                "solve",
                Stream.concat(Stream.of("--output", file), Arrays.stream(more)).toArray());
        assertThat(run.code()).as(run.err()).isZero();
        return file;
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "geojson", "graphml", "sol"})
    void everyFormatVerifiesAndStartsASearch(String extension) throws IOException {
        rename("\"=<Mühle> & \"\"Co\"\", 1\"");
        Path file = solved("plan." + extension);
        assertThat(hamlet.run("verify", file).out())
                .contains("feasible for 2ncon", "Objective  14")
                .doesNotContain("Fault");
        assertThat(hamlet.run("solve", "--start", file, "--json")
                        .last()
                        .get("source")
                        .asText())
                .isEqualTo("start");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "geojson", "graphml", "sol", "gpkg", "kml", "xlsx"})
    void aLoneNodeAndParallelDuctsSurvive(String extension) throws IOException {
        Path lone = solved("lone." + extension, "--problem", "kct", "--k", 0, "--root", "c");
        assertThat(hamlet.run("verify", lone, "--problem", "kct", "--k", 0, "--root", "c")
                        .code())
                .isZero();
        hamlet.file("ducts.csv", Hamlet.DUCTS + "a,b,1\na,b,2\n");
        assertThat(hamlet.run("verify", solved("twin." + extension)).out())
                .contains("Objective  8")
                .doesNotContain("Fault");
    }

    @Test
    void aTableTellsRingsFromSpursAndHoldsNoFormula() throws IOException {
        rename("=1+1");
        assertThat(solved("plan.csv"))
                .content()
                .matches("edge,from,to,cost,role,length_m\n0,a,'=1\\+1,4,ring,7147\\.\\d+\n1,'=1\\+1,c,3,ring,.+\n"
                        + "2,c,a,5,ring,.+\n3,c,d,2,spur,.+\n");
    }

    @Test
    void otherToolsFindWhatTheyExpect() throws IOException {
        assertThat(solved("plan.sol"))
                .content()
                .contains("Dual 14\nPrimal 14\n", "Vertices 4\nV 1\n", "Edges 4\nE 1 2\n");
        JsonNode map = Transcript.parse(Files.readString(solved("plan.geojson")));
        assertThat(map.at("/features/0/geometry/coordinates").toString()).isEqualTo("[[8.0,50.0],[8.1,50.0]]");
        for (String name : List.of("again.geojson", "again.graphml")) {
            assertThat(Transcript.of("solve", solved(name), "--json")
                            .last()
                            .get("objective")
                            .asInt())
                    .isEqualTo(14);
        }
    }

    @Test
    void aSolutionOutlivesMovedRows() throws IOException {
        Path file = solved("plan.json");
        hamlet.file("ducts.csv", Hamlet.DUCTS.replace("cost\n", "cost\nb,d,50\n"));
        assertThat(hamlet.run("verify", file).out()).contains("Objective  14").doesNotContain("Fault");
    }

    @Test
    void printedJsonAndAPlannersOwnMapAreSolutionsToo() throws IOException {
        assertThat(hamlet.run(
                                "verify",
                                hamlet.file("log", hamlet.run("solve", "--json").out()))
                        .code())
                .isZero();
        Path drawn = hamlet.file("drawn", """
                {"type": "Feature", "geometry": {"type": "LineString",
                 "coordinates": [[8, 50], [8.05, 49], [8.1, 50], [8.1, 50.1], [8, 50.1], [8, 50]]}}""");
        assertThat(hamlet.run("verify", drawn).out()).contains("Objective  18").doesNotContain("Fault");
    }

    @Test
    void verifyNamesEachSinglePointOfFailure() throws IOException {
        Path own = hamlet.file("built.csv", "From;To\nb;c\nc;a\nd;c\n");
        Transcript run = hamlet.run("verify", own, "--json");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.last().get("violations").findValuesAsText("edge")).containsExactlyInAnyOrder("1", "2", "null");
        assertThat(run.last().get("violations").findValuesAsText("node")).contains("c");
        assertThat(hamlet.run("verify", own).out()).contains("not feasible", "node c is a single point of failure");
        assertThat(hamlet.run("solve", "--start", own).err()).contains("is not feasible");
        assertThat(hamlet.run("verify").out()).contains("Objective  23").doesNotContain("Fault");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("from,to\na,z\n", "line 2: the network has no node 'z'"),
                arguments("from,to\nb,d\n", "line 2: the instance has no edge between 'b' and 'd'"),
                arguments("from,to\na,b\nb,a\n", "line 3: the instance has no further edge"),
                arguments("{\"edges\": [5]}", "use positions from 0 to 4"),
                arguments("{\"edges\": null}", "no list"),
                arguments("{\"edges\": [0], \"links\": []}", "list different edges"),
                arguments("SECTION Finalsolution\nEdges 2\nE 1 2\nEnd\n", "line 4: the counts"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aBadSolutionFileIsExit2(String text, String message) throws IOException {
        Transcript run = hamlet.run("verify", hamlet.file("bad", text));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void whatCannotBeWrittenIsRefusedBeforeTheSearch() {
        assertThat(hamlet.run("solve", "--output", hamlet.sites()).err()).contains("would be overwritten");
        assertThat(hamlet.sites()).hasContent(Hamlet.SITES);
        Transcript run = Transcript.of(
                "solve", hamlet.ducts(), "--k", 1, "--output", hamlet.folder().resolve("a.geojson"));
        assertThat(run.err()).contains("needs coordinates");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void theReportHoldsNamesAsDataOnly() throws IOException {
        rename("</script><img src=x>");
        Path page = hamlet.folder().resolve("plan.html");
        assertThat(hamlet.run("solve", "--report", page).code()).isZero();
        String html = Files.readString(page);
        assertThat(html).contains("default-src 'none'").doesNotContain("<img");
        JsonNode data = Transcript.parse(html.split("id=\"data\">", -1)[1].split("</script>", -1)[0]);
        assertThat(data.at("/network/nodes/name/1").asText()).isEqualTo("</script><img src=x>");
        assertThat(data.at("/plan/built").toString()).isEqualTo("[0,1,2,3]");
        assertThat(data.at("/plan/roles").toString()).isEqualTo("[2,2,2,1]");
    }
}
