package dev.ramify.daemon.guard;

import dev.ramify.model.BadInputException;
import io.grpc.InsecureServerCredentials;
import io.grpc.ServerCredentials;
import io.grpc.TlsServerCredentials;
import io.grpc.util.AdvancedTlsX509KeyManager;
import io.grpc.util.AdvancedTlsX509TrustManager;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import org.jspecify.annotations.Nullable;

/** The daemon's certificate and key, and the authority that it asks of its peers, all of which can be reloaded. */
public final class Tls {
    private static final String CERTIFICATE = "--tls-cert";
    private static final String KEY = "--tls-key";

    private final AdvancedTlsX509KeyManager identity = new AdvancedTlsX509KeyManager();
    private final AdvancedTlsX509TrustManager trust;
    private final Map<String, Path> paths = new HashMap<>();
    private final String authorityFlag;
    private final WatchedFiles files;
    private volatile ServerCredentials present = InsecureServerCredentials.create();

    /** Reads the files. Without an authority, peers show no certificate. */
    public Tls(Path certificate, Path key, String authorityFlag, @Nullable Path authority) {
        this.authorityFlag = authorityFlag;
        paths.put(CERTIFICATE, certificate);
        paths.put(KEY, key);
        if (authority != null) {
            paths.put(authorityFlag, authority);
        }
        try {
            trust = AdvancedTlsX509TrustManager.newBuilder()
                    .setVerification(AdvancedTlsX509TrustManager.Verification.CERTIFICATE_ONLY_VERIFICATION)
                    .build();
        } catch (CertificateException e) {
            throw new IllegalStateException(e);
        }
        files = new WatchedFiles(paths, this::adopt);
    }

    /** Takes all of the texts or none. */
    private void adopt(Map<String, String> texts) {
        Function<String, Pem> pem =
                flag -> new Pem(flag + ": " + paths.get(flag), Objects.requireNonNull(texts.get(flag)));
        X509Certificate[] chain = pem.apply(CERTIFICATE).certificates();
        PrivateKey key = pem.apply(KEY).keyOf(chain[0]);
        try {
            TlsServerCredentials.Builder fixed = TlsServerCredentials.newBuilder()
                    .keyManager(pem.apply(CERTIFICATE).bytes(), pem.apply(KEY).bytes());
            if (asksPeers()) {
                trust.updateTrustCredentials(pem.apply(authorityFlag).certificates());
                fixed.trustManager(pem.apply(authorityFlag).bytes())
                        .clientAuth(TlsServerCredentials.ClientAuth.REQUIRE);
            }
            identity.updateIdentityCredentials(chain, key);
            present = fixed.build();
        } catch (IOException | GeneralSecurityException e) {
            throw new BadInputException(authorityFlag + " cannot be used (" + e.getMessage() + "); check the file", e);
        }
    }

    private boolean asksPeers() {
        return paths.containsKey(authorityFlag);
    }

    /** Takes up files that have changed, and tells whether any has. If they are refused, the earlier ones stay. */
    public boolean reload() {
        return files.reload();
    }

    /** Returns credentials that follow each reload. */
    public ServerCredentials credentials() {
        TlsServerCredentials.Builder tls = TlsServerCredentials.newBuilder().keyManager(identity);
        return asksPeers()
                ? tls.trustManager(trust)
                        .clientAuth(TlsServerCredentials.ClientAuth.REQUIRE)
                        .build()
                : tls.build();
    }

    /** Returns a context for connections in both directions, which follows each reload. */
    public SSLContext context() {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(new KeyManager[] {identity}, new TrustManager[] {trust}, null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java has no TLS", e);
        }
    }

    /** Returns the present material as PEM. After a reload it is another object. */
    public ServerCredentials present() {
        return present;
    }
}
