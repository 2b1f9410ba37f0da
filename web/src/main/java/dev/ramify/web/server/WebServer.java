package dev.ramify.web.server;

import com.google.common.base.Throwables;
import com.google.common.net.HostAndPort;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.linecorp.armeria.common.SessionProtocol;
import com.linecorp.armeria.server.Server;
import com.linecorp.armeria.server.ServerBuilder;
import dev.ramify.web.api.RpcRoutes;
import dev.ramify.web.http.Backend;
import dev.ramify.web.http.GuardedRoutes;
import dev.ramify.web.http.SiteCheck;
import dev.ramify.web.page.BaseMap;
import dev.ramify.web.page.PageRoutes;
import dev.ramify.web.page.Planner;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The HTTP side of a daemon. Close the daemon first, so that each stream still gets its result. */
public final class WebServer implements AutoCloseable {
    private static final Duration QUIET_BEFORE_STOP = Duration.ofMillis(50);
    private static final Duration TIME_FOR_LAST_RESULTS = Duration.ofSeconds(2);

    /** The library tells of each setting as it starts. A logger forgets its level unless it is held. */
    private static final Logger LIBRARY = Logger.getLogger("com.linecorp.armeria");

    private final ExecutorService handlers = Executors.newCachedThreadPool(new ThreadFactoryBuilder()
            .setNameFormat("ramify-http-%d")
            .setDaemon(true)
            .build());
    private final Server server;
    private final String url;

    /** Starts listening, or fails with a {@link BindException} that is fit for the operator. */
    public WebServer(WebSettings settings, Backend backend, Planner planner) throws BindException {
        LIBRARY.setLevel(Level.WARNING);
        InetSocketAddress address = settings.address();
        DaemonTls tls = new DaemonTls(backend);
        ServerBuilder builder = Server.builder()
                .port(address, tls.isOn() ? SessionProtocol.HTTPS : SessionProtocol.HTTP)
                .defaultHostname("localhost")
                .workerGroup(2)
                .maxRequestLength(settings.limits().bytes())
                .requestTimeoutMillis(0)
                .gracefulShutdownTimeout(QUIET_BEFORE_STOP, TIME_FOR_LAST_RESULTS)
                .disableServerHeader()
                .unloggedExceptionsReportIntervalMillis(0)
                .setHeaders(headers(settings.baseMap()).entrySet());
        if (tls.isOn()) {
            builder.tlsProvider(tls, tls.config());
        }
        SiteCheck sites = new SiteCheck(name -> name.equalsIgnoreCase(address.getHostString())
                || settings.hosts().stream().anyMatch(name::equalsIgnoreCase)
                || tls.certifies(name));
        GuardedRoutes routes = new GuardedRoutes(builder, backend, sites, settings.limits(), handlers);
        RpcRoutes.addTo(routes, settings.limits());
        new PageRoutes(planner, settings.limits()).addTo(routes, settings.baseMap());
        server = builder.errorHandler(routes).build();
        start(address);
        String host = settings.hosts().isEmpty()
                ? address.getAddress().isAnyLocalAddress() ? "localhost" : address.getHostString()
                : settings.hosts().get(0);
        url = (tls.isOn() ? "https://" : "http://") + HostAndPort.fromParts(host, server.activeLocalPort()) + "/";
    }

    private static Map<String, String> headers(@Nullable BaseMap baseMap) {
        return Map.of(
                "content-security-policy",
                "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' data:"
                        + (baseMap == null ? "" : " " + baseMap.origin())
                        + "; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
                "x-content-type-options",
                "nosniff",
                "cross-origin-resource-policy",
                "same-origin",
                "cross-origin-opener-policy",
                "same-origin",
                "referrer-policy",
                "strict-origin",
                "cache-control",
                "no-store");
    }

    private void start(InetSocketAddress address) throws BindException {
        try {
            server.start().join();
        } catch (CompletionException e) {
            throw new BindException("cannot serve HTTP on " + address.getHostString() + ":" + address.getPort() + " ("
                    + Throwables.getRootCause(e).getMessage() + "); choose another --http-port");
        }
    }

    /** Returns the address of the page. */
    public String url() {
        return url;
    }

    @Override
    public void close() {
        server.stop().join();
        handlers.shutdownNow();
    }
}
