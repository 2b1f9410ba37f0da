package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From lines and sites to a plan: joining, taps, drops, roots and protection. */
@Timeout(120)
class MapPlanningTest {
    private static final String RING = "0 0,100 0,100 100,0 100,0 0";

    private Town town;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        town = new Town(folder);
    }

    @Test
    void anEndJoinsALineWithinTheTolerance() {
        town.sites("A,0,0", "B,100,100");
        town.streets("", "0 0,200 0", "100 0,100 100");
        assertThat(town.cost()).isEqualTo(200);
        town.streets("", "0 0,200 0", "100 0.005,100 100");
        assertThat(town.cost()).isEqualTo(200);
        town.streets("", "0 0,200 0", "100 1.5,100 100");
        Transcript apart = town.solve();
        assertThat(apart.code()).isEqualTo(3);
        assertThat(apart.err()).contains("narrowest gap is 1.5 m wide, at 100 1.5", "--snap 1.51");
        assertThat(town.cost("--snap", 1.51)).isEqualTo(200);
    }

    @Test
    void aWideToleranceDoesNotShrinkAChainOfShortLines() {
        town.sites("A,0,0", "B,30,0");
        town.streets(
                "",
                IntStream.range(0, 30).mapToObj(x -> x + " 0," + (x + 1) + " 0").toArray(String[]::new));
        assertThat(town.cost("--snap", 5)).isEqualTo(30);
    }

    @Test
    void crossingsJoinOnlyOnRequestAndThenInOneNode() {
        town.sites("A,0,0", "B,100,100");
        town.streets("", "0 0,200 0", "100 -100,100 100");
        assertThat(town.solve().err()).contains("cross with no common vertex at 100 0", "--join-crossings");
        assertThat(town.cost("--join-crossings")).isEqualTo(200);
        town.streets("", "0 0,200 0", "100 -100,100 100", "0 -100,200 100.001");
        assertThat(town.run("convert", "--join-crossings").out()).contains("Nodes 7\nEdges 6\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"100 0,0 0", "0 0,40 0,100 0", "100 0.004,50 0.004,0 0", "0 0,0 50,50 50,50 0,100 0"})
    void aCourseThatIsDrawnTwiceIsNoSecondPath(String again) {
        town.streets("", "0 0,100 0", again);
        town.sites("Exchange,0,0,,,yes", "Hospital,100,0,2");
        Transcript run = town.solve();
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.err()).contains("same course", "--protect possible");
    }

    @Test
    void eachSiteHasItsOwnDropAndNoRoutePassesABuilding() {
        town.streets("", "0 0,1000 0,1000 10,0 10");
        town.sites("Exchange,0,0,,,yes", "A,400,4", "B,400,-3", "C,400,6");
        assertThat(town.cost()).isEqualTo(1610 + 4 + 3 + 4);
        assertThat(town.cost("--rate", 50, "--drop-rate", 10)).isEqualTo(1610 * 50 + 110);
        town.streets("", "0 0,1000 0");
        assertThat(town.cost("--attach", "node")).isZero();
    }

    @Test
    void sitesAtOneTapKeepTheirOwnPrizesAndRequirements() {
        town.streets("", RING, "100 0,400 0");
        town.sites("Exchange,0,0,,,yes", "Clinic,399,3,2,10", "Flats,399,-3,1,5000");
        assertThat(town.cost()).isEqualTo(399 + 3 + 10);
        Transcript relaxed = town.solve("--protect", "possible");
        assertThat(Town.objective(relaxed)).isEqualTo(399 + 3 + 3);
        assertThat(relaxed.err()).contains("count as plain", "Clinic (299 m");
    }

    @Test
    void allSitesThatAreTooFarOrCutOffAreListed() {
        town.streets("", "0 0,100 0", "0 300,100 300");
        town.sites(Stream.concat(
                        Stream.of("Exchange,0,0,,,yes", "Near,100,5", "Island,0,310", "Blank,,"),
                        IntStream.range(0, 24).mapToObj(i -> "Far" + i + ",0," + (-600 - i)))
                .toArray(String[]::new));
        assertThat(town.refusal())
                .contains("'Blank' (sites.csv line 5) has no usable", "'Far18'", "is 600 m", "25 in all", "--max-drop");
        Transcript run = town.solve("--skip-unreachable");
        assertThat(Town.objective(run)).isEqualTo(105);
        assertThat(run.err()).contains("'Far0'", "cut off from every root: Island");
        assertThat(town.refusal("--skip-unreachable", "--root", "Far3")).contains("'Far3'");
    }

    @Test
    void aRootIsANameAPlaceOrAColumn() {
        town.streets("", "0 0,1000 0");
        town.sites("West,0,10,,,yes", "East,1000,10,,,yes", "A,100,0", "B,800,0");
        assertThat(town.cost()).isEqualTo(110 + 210);
        assertThat(town.cost("--root", "A")).isEqualTo(1020);
        assertThat(town.cost("--root", "@500,-7")).isEqualTo(1027);
        assertThat(town.cost("--root", "@0,10", "--root", "East")).isEqualTo(320);
        town.sites("Post,0,10", "Post,1000,10");
        assertThat(town.refusal("--root", "Post")).contains("line 2", "line 3", "--root @X,Y");
    }

    @Test
    void twoRootsAreOneBackboneOrTwoHomes() {
        town.streets("", RING, "100 100,900 100");
        town.sites("A,0,0,,,yes", "B,900,100,,,yes", "School,100,0,2");
        Transcript run = town.solve();
        assertThat(run.err()).contains("--problem 2rsn");
        assertThat(Town.objective(run)).isEqualTo(400);
        assertThat(town.cost("--dual-homing")).isEqualTo(1000);
    }

    @Test
    void dualHomingBuildsTheDropsOfTwoRootsOnly() {
        town.streets("", "0 0,1000 0");
        town.sites("A,0,10,,,yes", "B,200,20,,,yes", "Idle,1000,400,,,yes", "School,100,5,2");
        assertThat(town.cost("--dual-homing")).isEqualTo(10 + 200 + 20 + 5);
        assertThat(town.cost("--dual-homing", "--protect", "possible")).isEqualTo(10 + 200 + 20 + 5);
    }

    @Test
    void aSiteAtTheTapOfARootStillNeedsASecondHome() {
        town.streets("", "0 0,1000 0");
        town.sites("A,100,10,,,yes", "B,300,20,,,yes", "School,100,-5,2");
        assertThat(town.cost("--dual-homing")).isEqualTo(10 + 200 + 20 + 5);
    }

    @Test
    void anInfeasibleResultNamesEveryTrappedSite() {
        town.streets("", RING, "100 0,400 0");
        town.sites("Exchange,0,0,,,yes", "Hospital,240,2,2", "School,300,2,2", "Clinic,50,102,2");
        assertThat(town.solve().last().at("/infeasibility/customers"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrder("Hospital", "School");
    }

    @Test
    void protectionEndsAtTheLastPointWithTwoPaths() {
        town.streets("", RING, "100 0,400 0");
        town.sites("Exchange,0,0,,,yes", "Hospital,240,2,2");
        assertThat(town.solve().last().at("/infeasibility/customer").asText()).isEqualTo("Hospital");
        Transcript run = town.solve("--protect", "possible");
        assertThat(Town.objective(run)).isEqualTo(400 + 140 + 2);
        assertThat(run.err()).contains("Hospital (140 m, or 142 m with its drop)");
    }

    @ParameterizedTest
    @CsvSource({"yes, 2ncon", "yes, 2rsn", "yes, 2econ", "no, 2ncon", "no, 2econ"})
    void anExchangeInADeadEndIsProtectedFromTheRingOn(String root, String problem) {
        town.streets("", RING, "0 0,-50 0", "100 100,130 100");
        town.sites("Exchange,-50,5,2,," + root, "School,130,103,2");
        Transcript run = town.solve("--protect", "possible", "--problem", problem);
        assertThat(Town.objective(run)).isEqualTo(5 + 50 + 400 + 30 + 3);
        assertThat(run.err()).contains("Exchange (50 m", "School (30 m");
    }

    @Test
    void importantSitesAreChosenByAColumn() {
        town.streets("", RING);
        town.file("sites.csv", "name,x,y,Type", "A,0,0,exchange", "B,100,-5,School", "C,50,0,home");
        assertThat(town.cost("--root", "A", "--important", "type=clinic,school"))
                .isEqualTo(405);
        assertThat(town.solve("--important", "type=shcool").err()).contains("matches no site");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "geojson", "graphml", "sol"})
    void filesShowNoHelperAndAreReadBack(String extension) throws IOException {
        town.streets("", RING);
        town.sites("Exchange,30,-4,,,yes", "School,50,106,2,900");
        Path plan = town.folder().resolve("plan." + extension);
        assertThat(town.cost("--output", plan)).isEqualTo(410);
        assertThat(Files.readString(plan)).doesNotContain("(tap");
        assertThat(town.run("verify", plan).out()).contains("Objective  410").doesNotContain("Fault");
    }

    /** A job has the helpers that the converted file has, and the same numbers. */
    @Test
    void theResultOfAJobIsReadBackWithoutItsHelpers() {
        town.streets("", RING);
        town.sites("Exchange,30,-4,,,yes", "School,50,106,2,900", "Clinic,104,50,2");
        Path converted = town.folder().resolve("town.stp");
        assertThat(town.run("convert", converted).code()).isZero();
        JsonNode edges = Transcript.of("solve", converted, "--json").last().get("edges");
        Path result = town.file("job.json", "{\"nodes\": [\"Clinic (tap)\"], \"edges\": " + edges + "}");
        assertThat(town.run("verify", result).out()).contains("Objective  414").doesNotContain("Fault");
    }

    @Test
    void aConvertedMapAndABatchHaveTheSameOptimum() throws IOException {
        town.streets("", RING);
        town.sites("Exchange,30,-4,,,yes", "School,50,106,2,900", "Home,-2,50,1,0", "Flats,103,50");
        Path converted = town.folder().resolve("town.stp");
        Transcript batch =
                Transcript.of("batch", town.folder(), "--sites", town.folder().resolve("sites.csv"));
        assertThat(Invocation.rows(batch.out()))
                .singleElement()
                .satisfies(row ->
                        assertThat(Double.parseDouble(row.get("objective"))).isEqualTo(413));
        assertThat(town.run("convert", converted).code()).isZero();
        assertThat(Town.objective(Transcript.of("solve", converted, "--json"))).isEqualTo(413);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MULTIPOINT ((100 1),(100 -1))",
                "GEOMETRYCOLLECTION (POINT (100 1),POINT (100 -1))",
                "MULTIPOLYGON (((98 1,99 1,99 3,98 3,98 1)),((101 1,102 1,102 3,101 3,101 1)))"
            })
    void thePartsOfAFeatureShareItsPrize(String shape) {
        town.streets("", "0 0,200 0");
        town.file("sites.csv", "WKT;name;prize;root", "POINT (0 0);Exchange;;yes", shape + ";Flats;80;");
        assertThat(town.cost()).isEqualTo(80);
        town.file("sites.csv", "WKT;name;prize;root", "POINT (0 0);Exchange;;yes", shape + ";Flats;120;");
        assertThat(town.solve().last().get("prizeCollected").asDouble()).isEqualTo(120);
        assertThat(town.cost()).isEqualTo(102);
    }

    @Test
    void thePointsOfAFeatureShareItsWeightAndPayTheirOwnDrops() {
        town.streets("", "0 0,200 0");
        town.file("sites.csv", "WKT;name;weight", "POINT (0 0);Exchange;", "MULTIPOINT ((100 1),(100 -2));Flats;30");
        Transcript run = town.solve("--problem", "nwst");
        assertThat(Town.objective(run)).isEqualTo(100 + 1 + 2 + 30);
        assertThat(run.err()).contains("equal share", "line 3 has 2");
    }

    @ParameterizedTest
    @CsvSource({"1, pcst", "2, 2pcncon"})
    void sitesWhosePrizesAreAllZeroStayOptional(int requirement, String problem) {
        town.streets("", RING);
        town.sites("Exchange,0,0,,,yes", "A,100,0," + requirement + ",0", "B,50,3,1,0");
        Transcript run = town.solve();
        assertThat(Town.objective(run)).isZero();
        assertThat(run.err()).contains("--problem " + problem, "every prize is 0");
        assertThat(town.solve("--problem", "stp").err()).contains("that some customers are optional");
        Path converted = town.folder().resolve("town.stp");
        assertThat(town.run("convert", converted).code()).isZero();
        assertThat(Town.objective(Transcript.of("solve", converted, "--json"))).isZero();
    }

    /** The exchange is joined to the junction by four ducts, and the shop there leaves the school a drop. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aRingMayReachAJunctionOfFourDuctsByAnyTwo(int dearest) {
        town.streets(
                "cost",
                IntStream.range(0, 4)
                        .mapToObj(i -> "0 0,50 " + 10 * i + ",100 0;" + (10 - (i - dearest + 4) % 4))
                        .toArray(String[]::new));
        town.sites("Exchange,0,0,,,yes", "Shop,100,0,1,0", "School,100,0,2,100");
        assertThat(town.cost()).isEqualTo(7 + 8);
    }

    @Test
    void aJunctionWherePathsCouldCrossIsAsImportantAsTheSiteOnIt() {
        town.streets("", RING, "0 0,50 50,100 100", "100 0,50 50,0 100");
        town.sites("Exchange,0,0,,,yes", "Shop,50,50,1,0", "School,50,50,2,900", "Clinic,100,100,2");
        assertThat(town.cost()).isEqualTo(341.421356);
        assertThat(town.solve().err()).contains("stand on a junction of four ducts", "School");
        town.sites("Exchange,0,0,,,yes", "Shop,50,50,1,0", "School,50,50,2", "Clinic,100,100,2");
        assertThat(town.cost()).isEqualTo(341.421356);
    }

    @Test
    void aDropToAJunctionWherePathsCouldCrossIsRefusedWithAWayOut() {
        town.streets("", RING, "0 0,50 50,100 100", "0 0,80 20,100 100");
        town.sites("Exchange,0,0,,,yes", "School,106,108,2,900", "Clinic,100,0,2");
        assertThat(town.refusal()).contains("'School' taps a junction of 4 ducts", "must serve");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "geojson", "graphml", "xlsx", "events"})
    void aPlanIsRepairedWhenItsStreetIsForbidden(String format) {
        town.streets("name", "0 0,50 0;High", "50 0,100 0;High", "0 0,0 40,100 40,100 0;Back", "100 0,300 0;Long");
        town.sites("Exchange,0,0,,,yes", "Farm,300,0,1");
        Path plan = town.folder().resolve("plan." + format);
        if (format.equals("events")) {
            town.file("plan.events", town.solve().out());
        } else {
            assertThat(town.cost("--output", plan)).isEqualTo(300);
        }
        assertThat(town.refusal("--forbid", "name=High", "--start", plan)).contains("plan." + format);
        Transcript run = town.solve("--forbid", "name=High", "--start", plan, "--repair");
        assertThat(Town.objective(run)).isEqualTo(380);
        // Events name only junctions, and the back street between two of them is a plan as it is.
        assertThat(run.last().get("source").asText()).isEqualTo(format.equals("events") ? "start" : "repair");
        assertThat(run.err()).contains("edges that are left: " + (format.equals("events") ? 2 : 1));
        assertThat(town.refusal("--repair")).contains("--start");
    }

    @Test
    void ductsThatNoRingCanUseDoNotCountAtAJunction() {
        town.streets("", RING, "100 100,200 100,200 200,100 200,100 100");
        town.sites("Exchange,0,0,,,yes", "Shop,100,100,1,0", "School,100,100,2,900", "Clinic,100,0,2");
        assertThat(town.cost()).isEqualTo(400);
    }
}
