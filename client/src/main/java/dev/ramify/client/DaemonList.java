package dev.ramify.client;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.grpc.Attributes;
import io.grpc.EquivalentAddressGroup;
import io.grpc.NameResolver;
import io.grpc.NameResolverProvider;
import io.grpc.NameResolverRegistry;
import io.grpc.Status;
import io.grpc.StatusOr;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves a fixed list of daemons for gRPC's balancer. Under TLS, each must prove its own name. */
final class DaemonList extends NameResolver {
    private static final String SCHEME = "ramify-list";

    static {
        NameResolverRegistry.getDefaultRegistry().register(new Provider());
    }

    private final List<URI> daemons;
    private final Args args;
    private @Nullable Listener2 listener;

    private DaemonList(List<URI> daemons, Args args) {
        this.daemons = daemons;
        this.args = args;
    }

    /** Returns the gRPC target that stands for these daemons. */
    static String target(List<String> daemons) {
        daemons.forEach(DaemonList::parse);
        return SCHEME + ":///" + String.join(",", daemons).replace("[", "%5B").replace("]", "%5D");
    }

    @CanIgnoreReturnValue
    private static URI parse(String daemon) {
        URI address = URI.create("//" + daemon);
        if (address.getHost() == null
                || address.getPort() < 0
                || address.getPort() > 65_535
                || !daemon.equals(address.getAuthority())) {
            throw new IllegalArgumentException("'" + daemon + "' is not host:port");
        }
        return address;
    }

    @Override
    public String getServiceAuthority() {
        return daemons.get(0).getAuthority();
    }

    @Override
    public void start(Listener2 given) {
        listener = given;
        refresh();
    }

    @Override
    public void refresh() {
        Listener2 receiver = Objects.requireNonNull(listener);
        Objects.requireNonNull(args.getOffloadExecutor()).execute(() -> {
            List<EquivalentAddressGroup> found =
                    daemons.stream().flatMap(DaemonList::resolve).toList();
            StatusOr<List<EquivalentAddressGroup>> outcome = found.isEmpty()
                    ? StatusOr.fromStatus(Status.UNAVAILABLE.withDescription("no daemon's host name is known"))
                    : StatusOr.fromValue(found);
            args.getSynchronizationContext()
                    .execute(() -> receiver.onResult2(ResolutionResult.newBuilder()
                            .setAddressesOrError(outcome)
                            .build()));
        });
    }

    /** A name that is not known now leaves the other daemons in use. */
    private static Stream<EquivalentAddressGroup> resolve(URI daemon) {
        try {
            List<SocketAddress> addresses = Arrays.stream(InetAddress.getAllByName(daemon.getHost()))
                    .<SocketAddress>map(host -> new InetSocketAddress(host, daemon.getPort()))
                    .toList();
            return Stream.of(new EquivalentAddressGroup(
                    addresses,
                    Attributes.newBuilder()
                            .set(EquivalentAddressGroup.ATTR_AUTHORITY_OVERRIDE, daemon.getAuthority())
                            .build()));
        } catch (UnknownHostException e) {
            return Stream.empty();
        }
    }

    @Override
    public void shutdown() {}

    private static final class Provider extends NameResolverProvider {
        @Override
        protected boolean isAvailable() {
            return true;
        }

        /** The lowest, so that this never becomes the scheme of targets that name none. */
        @Override
        protected int priority() {
            return 0;
        }

        @Override
        public String getDefaultScheme() {
            return SCHEME;
        }

        @Override
        public @Nullable NameResolver newNameResolver(URI target, Args args) {
            return SCHEME.equals(target.getScheme())
                    ? new DaemonList(
                            Stream.of(target.getPath().substring(1).split(",", -1))
                                    .map(DaemonList::parse)
                                    .toList(),
                            args)
                    : null;
        }
    }
}
