package dev.ramify.web.server;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import com.linecorp.armeria.common.TlsKeyPair;
import com.linecorp.armeria.common.TlsProvider;
import com.linecorp.armeria.server.ServerTlsConfig;
import dev.ramify.model.BadInputException;
import dev.ramify.web.http.Backend;
import io.grpc.ServerCredentials;
import io.grpc.TlsServerCredentials;
import io.netty.handler.ssl.ClientAuth;
import java.io.ByteArrayInputStream;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the HTTP server the PEM material of the daemon's own socket, and parses it again when that changes. */
final class DaemonTls implements TlsProvider {
    private static final Integer DNS_NAME = 2;

    private record Parsed(
            ServerCredentials source, TlsKeyPair keys, List<X509Certificate> authorities, Set<String> names) {}

    private final Backend backend;

    @GuardedBy("this")
    private @Nullable Parsed parsed;

    DaemonTls(Backend backend) {
        this.backend = backend;
    }

    boolean isOn() {
        return backend.credentials() instanceof TlsServerCredentials;
    }

    ServerTlsConfig config() {
        return ServerTlsConfig.builder()
                .clientAuth(current().authorities().isEmpty() ? ClientAuth.NONE : ClientAuth.REQUIRE)
                .build();
    }

    /** Tells whether the certificate is for a name in small letters. */
    boolean certifies(String name) {
        if (!isOn()) {
            return false;
        }
        Set<String> names = current().names();
        return names.contains(name) || names.contains(name.replaceFirst("^[^.]+", "*"));
    }

    @Override
    public TlsKeyPair keyPair(String hostname) {
        return current().keys();
    }

    @Override
    public @Nullable List<X509Certificate> trustedCertificates(String hostname) {
        List<X509Certificate> authorities = current().authorities();
        return authorities.isEmpty() ? null : authorities;
    }

    private synchronized Parsed current() {
        ServerCredentials now = backend.credentials();
        if (parsed == null || !parsed.source().equals(now)) {
            try {
                parsed = parse((TlsServerCredentials) now);
            } catch (CertificateException | IllegalArgumentException e) {
                throw new BadInputException(
                        "--tls-cert, --tls-key or --client-ca cannot be used for HTTP (" + e.getMessage() + ")", e);
            }
        }
        return parsed;
    }

    private static Parsed parse(TlsServerCredentials tls) throws CertificateException {
        TlsKeyPair keys = TlsKeyPair.of(
                new ByteArrayInputStream(tls.getPrivateKey()), new ByteArrayInputStream(tls.getCertificateChain()));
        byte[] roots = tls.getRootCertificates();
        List<X509Certificate> authorities = roots == null
                ? List.of()
                : CertificateFactory.getInstance("X.509").generateCertificates(new ByteArrayInputStream(roots)).stream()
                        .map(X509Certificate.class::cast)
                        .toList();
        if (authorities.isEmpty() && tls.getClientAuth() != TlsServerCredentials.ClientAuth.NONE) {
            throw new CertificateException("clients are to be checked, and no authority is given");
        }
        Collection<List<?>> alternatives = keys.certificateChain().get(0).getSubjectAlternativeNames();
        Set<String> names = Stream.ofNullable(alternatives)
                .flatMap(Collection::stream)
                .filter(name -> DNS_NAME.equals(name.get(0)))
                .map(name -> name.get(1).toString().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return new Parsed(tls, keys, authorities, names);
    }
}
