package dev.ramify.cli.serve;

import dev.ramify.daemon.LocalAccess;
import dev.ramify.daemon.store.StoredFiles;
import dev.ramify.web.http.Backend;
import dev.ramify.web.http.Caller;
import io.grpc.Channel;
import io.grpc.ServerCredentials;
import io.grpc.Status;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;

/**
 * Joins the HTTP routes to the daemon, neither of which knows the other.
 *
 * @param access the daemon
 */
record DaemonBackend(LocalAccess access) implements Backend {
    @Override
    public Caller admit(@Nullable String authorization, @Nullable SSLSession session, String peer) {
        String owner = access.identify(authorization, session);
        return new Admitted(owner, access.channel(owner, peer), access.files());
    }

    @Override
    public void refused(String method, Status status, String peer) {
        access.refused(method, status, peer);
    }

    @Override
    public ServerCredentials credentials() {
        return access.credentials();
    }

    private record Admitted(String owner, Channel channel, StoredFiles files) implements Caller {
        @Override
        public String store(byte[] content) {
            return files.put(owner, content);
        }

        @Override
        public Optional<byte[]> file(String digest) {
            return files.get(owner, digest);
        }

        @Override
        public void discard(String digest) {
            files.discard(owner, digest);
        }

        @Override
        public void attach(String job, String name, byte[] content, List<String> digests) {
            files.attach(owner, job, name, content, digests);
        }

        @Override
        public Optional<byte[]> attachment(String job, String name) {
            return files.attachment(owner, job, name);
        }
    }
}
