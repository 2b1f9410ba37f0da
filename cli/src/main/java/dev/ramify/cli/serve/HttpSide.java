package dev.ramify.cli.serve;

import dev.ramify.cli.solve.PagePlanner;
import dev.ramify.daemon.Daemon;
import dev.ramify.daemon.DaemonSettings;
import dev.ramify.daemon.guard.SizeLimits;
import dev.ramify.web.http.RequestLimits;
import dev.ramify.web.page.BaseMap;
import dev.ramify.web.server.WebServer;
import dev.ramify.web.server.WebSettings;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Starts the HTTP server of a daemon. Nothing of its library is loaded before that. */
public final class HttpSide {
    private HttpSide() {}

    /** Refuses to go on without the library, which the launcher adds to the class path only where it is needed. */
    public static void checkLibraries() throws IOException {
        if (HttpSide.class.getResource("/com/linecorp/armeria/server/Server.class") == null) {
            throw new IOException("the HTTP server is not on the class path; use bin/ramify, or start Java with -cp"
                    + " 'ramify.jar" + java.io.File.pathSeparator + "lib/http/*' dev.ramify.cli.Main");
        }
    }

    public static WebServer start(
            Daemon daemon,
            DaemonSettings settings,
            InetSocketAddress address,
            List<String> hosts,
            @Nullable BaseMap baseMap)
            throws IOException {
        SizeLimits most = settings.limits();
        RequestLimits limits = new RequestLimits(most.nodes(), most.edges(), most.messageBytes());
        return new WebServer(
                new WebSettings(address, hosts, limits, baseMap),
                new DaemonBackend(daemon.openLocalAccess()),
                new PagePlanner());
    }
}
