package dev.ramify.web.http;

import com.google.common.net.HostAndPort;
import com.google.common.net.InetAddresses;
import io.grpc.Status;
import java.net.InetAddress;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Keeps out the other sites that are open in a browser. One that points its own name at this machine sends that name as
 * the host, and one that calls from its own page is told by its origin. A client certificate, or a daemon without
 * tokens, would admit both.
 */
public final class SiteCheck {
    private final Predicate<String> isOwnName;

    /** The test says which names, in small letters, stand for this server besides its address and localhost. */
    public SiteCheck(Predicate<String> isOwnName) {
        this.isOwnName = isOwnName;
    }

    /** Refuses a Host header that is not this server's. Any port passes, since a tunnel may change it. */
    void checkHost(String authority, InetAddress own) {
        String host;
        try {
            host = HostAndPort.fromString(authority).getHost().toLowerCase(Locale.ROOT);
        } catch (IllegalArgumentException malformed) {
            host = "";
        }
        InetAddress literal = InetAddresses.isInetAddress(host) ? InetAddresses.forString(host) : null;
        boolean local =
                host.equals("localhost") || (literal != null && (literal.isLoopbackAddress() || literal.equals(own)));
        if (!local && !isOwnName.test(host)) {
            throw Status.PERMISSION_DENIED
                    .withDescription("the header Host does not name this daemon; its operator can add the name")
                    .asRuntimeException();
        }
    }

    /** Refuses a request that another site's page makes. A proxy in front may have added TLS. */
    void checkOrigin(String authority, boolean tls, @Nullable String origin, @Nullable String fetchSite) {
        boolean own = origin == null
                || origin.equalsIgnoreCase("https://" + authority)
                || (!tls && origin.equalsIgnoreCase("http://" + authority));
        if (!own || !(fetchSite == null || fetchSite.equals("same-origin") || fetchSite.equals("none"))) {
            throw Status.PERMISSION_DENIED
                    .withDescription("the request comes from another site; only the daemon's own page may call it")
                    .asRuntimeException();
        }
    }
}
