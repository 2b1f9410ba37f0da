package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Which features become sites and streets, and what is said of them. */
@Timeout(120)
class PlanningSitesTest {
    private Town town;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        town = Town.ofOneRoad(folder);
    }

    /** A street, a bridge and a village in a row, a footway to the north, and a street far from all. */
    private Transcript osm(String flags) {
        Path file = town.file("town.osm", """
                <osm version='0.6'>
                <node id='1' lon='0' lat='0'/><node id='2' lon='0.002' lat='0'/><node id='3' lon='0.003' lat='0'/>
                <node id='4' lon='0.004' lat='0'/><node id='5' lon='0' lat='0.001'/>
                <node id='6' lon='0.1' lat='0'/><node id='7' lon='0.101' lat='0'/>
                <node id='8' lon='0.004' lat='0.0001'><tag k='building' v='yes'/><tag k='name' v='Farm'/></node>
                <node id='9' lon='0' lat='0.001'><tag k='amenity' v='clinic'/><tag k='name' v='Clinic'/></node>
                <way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='residential'/></way>
                <way id='2'><nd ref='2'/><nd ref='3'/><tag k='highway' v='residential'/><tag k='bridge' v='yes'/></way>
                <way id='3'><nd ref='3'/><nd ref='4'/><tag k='highway' v='residential'/></way>
                <way id='4'><nd ref='1'/><nd ref='5'/><tag k='highway' v='footway'/></way>
                <way id='5'><nd ref='6'/><nd ref='7'/><tag k='highway' v='residential'/></way>
                <way id='6'><nd ref='1'/><nd ref='2'/><nd ref='5'/><nd ref='1'/>
                <tag k='amenity' v='school;kindergarten'/><tag k='name' v='Grounds'/></way>
                </osm>""");
        return solve(List.of(file, "--root", "@0,0"), (Object[]) flags.split(" "));
    }

    private static Transcript solve(List<Object> input, Object... more) {
        return Transcript.of(Stream.of(List.of("solve", "--rate", 1, "--json"), input, List.of(more))
                .flatMap(List::stream)
                .toArray());
    }

    @Test
    void buildingsTapTheLargestPartOfTheWays() {
        Transcript run = osm("--buildings");
        assertThat(Math.round(Town.objective(run))).isEqualTo(445 + 11);
        assertThat(run.err()).contains("largest connected part is kept; ways left out: 1, with 111 m");
    }

    @Test
    void aVillageBehindAForbiddenBridgeIsCutOff() {
        Transcript run = osm("--buildings --forbid bridge=yes");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out()).contains("Farm");
    }

    @Test
    void pointsAndGroundsThatAreImportantBecomeSites() {
        Transcript run = osm("--buildings --important Amenity=School,clinic --protect possible");
        assertThat(run.err()).contains("match --important: 2", "important sites: 2", "sites: 4");
    }

    @Test
    void highwaysChoosesTheWays() {
        String clinic = "--important amenity=clinic --problem stp --drop-rate 2";
        assertThat(Math.round(Town.objective(osm(clinic)))).isEqualTo(222);
        assertThat(Math.round(Town.objective(osm(clinic + " --highways footway"))))
                .isEqualTo(111);
    }

    @Test
    void aPinAmongTheLinesIsNamedAndLayerLeavesItOut() {
        Path file = town.file("town.kml", """
                <kml><Document><Folder><name>streets</name>
                <Placemark><LineString><coordinates>0,0 0.002,0</coordinates></LineString></Placemark></Folder>
                <Folder><name>notes</name>
                <Placemark><name>Pin</name><Point><coordinates>0.002,0</coordinates></Point></Placemark>
                </Folder></Document></kml>""");
        town.sites("A,0,0", "B,0.001,0");
        List<Object> words = List.of(file, "--sites", town.folder().resolve("sites.csv"));
        Transcript all = solve(words);
        assertThat(Math.round(Town.objective(all))).isEqualTo(222);
        assertThat(all.err()).contains("among the lines are sites", "'Pin'");
        assertThat(Math.round(Town.objective(solve(words, "--layer", "streets"))))
                .isEqualTo(111);
    }

    @Test
    void linesAmongTheSitesAreNamed() {
        town.file("sites.csv", "WKT;name", "POINT (0 0);A", "LINESTRING (5 5,9 5,9 9,5 5);Barn");
        assertThat(town.solve().err()).contains("lines are not read as sites", "line 3 'Barn'");
    }

    @Test
    void aColumnThatMarksImportantSitesIsNoRequirement() {
        town.file("sites.csv", "name,x,y,important", "A,0,0,1", "B,1000,0,0");
        assertThat(town.solve().err()).contains("--important important=yes").doesNotContain("--columns");
        assertThat(town.solve("--important", "important=yes").err()).contains("important sites: 1");
        town.file("sites.csv", "name,x,y,redundancy", "A,0,0,2", "B,1000,0,1");
        assertThat(town.solve().err()).contains("--columns requirement=redundancy");
    }

    @Test
    void aRootThatBecomesACustomerIsNamed() {
        town.sites("A,0,0,,,yes", "B,1000,0,,,yes");
        assertThat(town.solve("--root", "A").err()).contains("so these are customers: B");
    }

    @Test
    void aNamesakeOfTheRootMayLackCoordinates() {
        town.sites("Exchange,0,0", "Exchange,,");
        assertThat(town.refusal("--root", "Exchange")).contains("line 3) with no coordinates", "--root @X,Y");
    }

    @Test
    void degreesAreNotTakenForAProjectedSystem() {
        town.file("streets.csv", "WKT", "\"SRID=25832;LINESTRING (9 0,9.001 0)\"");
        town.file("sites.csv", "WKT", "\"SRID=25832;POINT (9 0)\"", "\"SRID=25832;POINT (9.001 0)\"");
        assertThat(town.refusal()).contains("look like longitudes", "--crs EPSG:4326");
        assertThat(town.refusal("--crs", "EPSG:3857")).contains("look like longitudes");
        assertThat(town.cost("--crs", "EPSG:4326")).isEqualTo(0.111195);
        assertThat(town.solve("--coordinates", "plane").code()).isZero();
    }

    @Test
    void theNoteOnSeveralRootsBoundsWhatIdleDropsCost() {
        town.sites("A,0,10,,,yes", "B,200,20,,,yes", "Idle,1000,400,,,yes", "School,100,5,2");
        assertThat(town.solve().err()).contains("cheaper by at most 420");
    }

    @Test
    void aNodeTableKeepsItsImportantNodesUnderRequireAll() {
        Path edges = town.file("edges.csv", "from,to,cost", "a,b,1", "b,c,2", "c,a,4", "c,d,8");
        Path nodes = town.file("nodes.csv", "id,requirement", "a,2", "b,2", "d,0");
        assertThat(Town.objective(Transcript.of("solve", edges, "--nodes", nodes, "--require-all", 1, "--json")))
                .isEqualTo(15);
        town.sites("A,0,0,2", "B,1000,0,2");
        assertThat(town.solve("--require-all", 1).err()).contains("plain customers under --require-all 1: 2");
    }
}
