package dev.ramify.web.server;

import dev.ramify.web.http.RequestLimits;
import dev.ramify.web.page.BaseMap;
import java.net.InetSocketAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an operator chooses of the HTTP server.
 *
 * @param address where to listen; port 0 takes a free one
 * @param hosts the names that callers may use for it, besides its address, localhost and those of its certificate
 * @param limits the largest request
 * @param baseMap the tiles that the page may show, or null for none
 */
public record WebSettings(
        InetSocketAddress address,
        List<String> hosts,
        RequestLimits limits,
        @Nullable BaseMap baseMap) {}
