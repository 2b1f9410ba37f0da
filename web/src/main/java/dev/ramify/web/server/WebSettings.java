package dev.ramify.web.server;

import dev.ramify.web.http.RequestLimits;
import java.net.InetSocketAddress;
import java.util.List;

/**
 * What an operator chooses of the HTTP server.
 *
 * @param address where to listen; port 0 takes a free one
 * @param hosts the names that callers may use for it, besides its address, localhost and those of its certificate
 * @param limits the largest request
 */
public record WebSettings(InetSocketAddress address, List<String> hosts, RequestLimits limits) {}
