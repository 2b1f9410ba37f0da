package dev.ramify.daemon;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.daemon.job.Engine;
import dev.ramify.daemon.job.Store;
import dev.ramify.daemon.monitor.Log;
import dev.ramify.v1.GetVersionResponse;
import dev.ramify.v1.RamifyServiceGrpc;
import io.grpc.BindableService;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.protobuf.services.HealthStatusManager;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Keeps gRPC's health service true: a daemon is well while it has SCIP and room for new jobs. Thread-safe. */
final class Health {
    private static final String SCIP = "scip";
    private static final String STORE = "store";

    private final HealthStatusManager statuses = new HealthStatusManager();
    private final Supplier<GetVersionResponse> version;
    private final Log log;

    @GuardedBy("this")
    private final Map<String, String> troubles = new HashMap<>(Map.of(SCIP, "", STORE, ""));

    Health(Supplier<GetVersionResponse> version, Log log) {
        this.version = version;
        this.log = log;
    }

    /** Returns the release, and what is wrong with an engine and a store just now. */
    static GetVersionResponse version(Engine engine, Store store, int cores, int members) {
        return GetVersionResponse.newBuilder()
                .setVersion(release())
                .setScipError(engine.scipTrouble())
                .setStoreError(store.trouble())
                .setCores(cores)
                .setMembers(members)
                .build();
    }

    static String release() {
        return Objects.requireNonNullElse(Health.class.getPackage().getImplementationVersion(), "unreleased");
    }

    BindableService service() {
        return statuses.getHealthService();
    }

    /** Looks again, logs what has changed, and returns what it has found. */
    @CanIgnoreReturnValue
    synchronized GetVersionResponse check() {
        GetVersionResponse now = version.get();
        note(SCIP, now.getScipError());
        note(STORE, now.getStoreError());
        ServingStatus whole = statusOf(now.getScipError() + now.getStoreError());
        statuses.setStatus(HealthStatusManager.SERVICE_NAME_ALL_SERVICES, whole);
        // Balancers go by this name, and a daemon whose store is full still solves, and must be reached for deletions.
        statuses.setStatus(RamifyServiceGrpc.SERVICE_NAME, statusOf(now.getScipError()));
        return now;
    }

    private synchronized void note(String part, String trouble) {
        statuses.setStatus(part, statusOf(trouble));
        if (trouble.equals(troubles.put(part, trouble))) {
            return;
        }
        if (trouble.isEmpty()) {
            log.info("healthy", "part", part);
        } else {
            log.warn("unhealthy", "part", part, "message", trouble);
        }
    }

    private static ServingStatus statusOf(String trouble) {
        return trouble.isEmpty() ? ServingStatus.SERVING : ServingStatus.NOT_SERVING;
    }

    /** Reports ill health from now on. */
    void shutDown() {
        statuses.enterTerminalState();
    }
}
