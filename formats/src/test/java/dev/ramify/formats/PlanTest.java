package dev.ramify.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.ramify.formats.plan.PlaceNames;
import dev.ramify.formats.plan.Plan;
import dev.ramify.formats.plan.PlannedSite;
import dev.ramify.formats.plan.Quantities;
import dev.ramify.formats.plan.Role;
import dev.ramify.formats.plan.Service;
import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Roles, quantities and what becomes of each site. */
class PlanTest {
    private static final String RING = "0 0,100 0,100 100,0 100,0 0";

    @TempDir
    Path folder;

    @Test
    void eachSitePaysForWhatItDependsOn() throws IOException {
        Plan plan = Plans.building(
                folder,
                "Exchange,0,-6,,yes School,50,104,2 Clinic,200,3,2 Farm,300,5 Far,0,9000,2",
                "",
                RING,
                "100 0,300 0");
        Quantities quantities = Quantities.of(plan);
        assertThat(Stream.of(Role.values()).map(quantities::metres)).containsExactly(400.0, 200.0, 18.0);
        assertThat(List.of(quantities.served(), quantities.customers())).containsExactly(3, 4);
        assertThat(plan.sites())
                .extracting(PlannedSite::service, site -> Math.rint(site.costShare()), PlannedSite::unprotectedMetres)
                .containsExactly(
                        tuple(Service.ROOT, Double.NaN, Double.NaN),
                        tuple(Service.PROTECTED, 135.0 + 4, 0.0),
                        tuple(Service.PARTLY_PROTECTED, 135.0 + 50 + 3, 100.0),
                        tuple(Service.SERVED, 135.0 + 50 + 100 + 5, Double.NaN),
                        tuple(Service.UNREACHABLE, Double.NaN, Double.NaN));
    }

    @Test
    void aPathBetweenTwoRootsIsARingAndEveryTreeHasItsSpurs() throws IOException {
        Plan plan = Plans.building(
                folder,
                "A,0,-5,,yes B,300,-5,,yes School,100,2,2 C,0,500,,yes Home,70,500",
                "",
                "0 0,300 0",
                "0 500,70 500");
        Quantities quantities = Quantities.of(plan);
        assertThat(Stream.of(Role.values()).map(quantities::metres)).containsExactly(300.0, 70.0, 12.0);
        assertThat(plan.sites().get(2).service()).isEqualTo(Service.PROTECTED);
    }

    @Test
    void aRootInADeadEndHasAnUnprotectedLength() throws IOException {
        Plan plan = Plans.building(folder, "Exchange,-50,5,,yes School,100,103,2 Kiosk,-20,1,2", "", RING, "0 0,-50 0");
        assertThat(plan.sites())
                .extracting(PlannedSite::service, PlannedSite::unprotectedMetres)
                .containsExactly(
                        tuple(Service.ROOT, 50.0), tuple(Service.PROTECTED, 0.0), tuple(Service.UNPROTECTED, 30.0));
    }

    @Test
    void aRingBehindABridgeOrACutNodeIsOnlyPartlyProtected() throws IOException {
        Plan plan = Plans.building(
                folder,
                "Exchange,0,0,,yes School,50,103,2 Clinic,350,-3,2 Depot,150,203,2",
                "",
                RING,
                "100 0,300 0",
                "300 0,400 0,400 100,300 0",
                "100 100,200 200,100 200,100 100");
        assertThat(plan.sites().subList(1, 4))
                .extracting(PlannedSite::service, PlannedSite::unprotectedMetres)
                .containsExactly(
                        tuple(Service.PROTECTED, 0.0),
                        tuple(Service.PARTLY_PROTECTED, 200.0),
                        tuple(Service.PROTECTED, 0.0));
        Instance old = plan.instance();
        Instance nodesFail = new Instance(Problem.TWO_RSN, old.graph(), old.sites(), old.k(), old.roots());
        Dataset data =
                new Dataset(old.graph(), old.sites(), plan.places(), old.roots().nodes(), old.k(), plan.features());
        assertThat(new Plan(nodesFail, data, plan.network()).sites().subList(1, 4))
                .extracting(PlannedSite::service)
                .containsExactly(Service.PROTECTED, Service.PARTLY_PROTECTED, Service.PARTLY_PROTECTED);
    }

    @Test
    void withoutARootTheRingWithTheMostImportantSitesIsProtected() throws IOException {
        Plan plan = Plans.building(
                folder, "A,50,103,2 B,350,-3,2 C,403,50,2", "", RING, "100 0,300 0", "300 0,400 0,400 100,300 0");
        assertThat(plan.sites()).extracting(PlannedSite::unprotectedMetres).containsExactly(200.0, 0.0, 0.0);
    }

    @Test
    void withoutARootOnlyDropsAreAnyonesOwn() throws IOException {
        Plan plan = Plans.building(folder, "A,-50,10,2 B,100,130,2", "", "-50 0,0 0", RING);
        assertThat(plan.sites().get(0).costShare()).isCloseTo(225 + 10, within(1e-9));
        assertThat(plan.sites())
                .extracting(PlannedSite::service)
                .containsExactly(Service.PARTLY_PROTECTED, Service.PROTECTED);
    }

    @Test
    void coordinatesAndIdsGiveWayToStreetNames() throws IOException {
        Plan plan = Plans.building(
                folder,
                "Post,0,5 Post,50,5 ,80,5 way/123456789,100,-9",
                "name",
                "0 0,100 0;High Street",
                "100 0,100 80;Mill Lane");
        PlaceNames names = new PlaceNames(plan);
        assertThat(plan.sites().stream().map(planned -> names.site(planned.site())))
                .containsExactly("Post", "Post", "Site on High Street", "Site on High Street");
        assertThat(names.junction(plan.sites().get(3).site().tap())).isEqualTo("High Street / Mill Lane");
    }
}
