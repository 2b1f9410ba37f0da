package dev.ramify.daemon.guard;

import dev.ramify.model.BadInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who may call, and over what.
 *
 * @param certificate the daemon's PEM certificate chain; null for no TLS
 * @param key its PKCS #8 private key
 * @param clientAuthority the PEM certificates that must have signed each client's; null to ask for none
 * @param tokens the file of bearer tokens; null to ask for none
 * @param insecure whether to listen beyond loopback even without authentication or encryption
 */
public record Security(
        @Nullable Path certificate,
        @Nullable Path key,
        @Nullable Path clientAuthority,
        @Nullable Path tokens,
        boolean insecure) {
    /** No TLS and no authentication, which is allowed on loopback only. */
    public static final Security NONE = new Security(null, null, null, null, /* insecure= */ false);

    public Security {
        if ((certificate == null) != (key == null)) {
            throw new BadInputException("--tls-cert and --tls-key go together; give both");
        }
        if (clientAuthority != null && certificate == null) {
            throw new BadInputException("--client-ca needs TLS; give --tls-cert and --tls-key too");
        }
    }

    /**
     * Refuses an address that is open to strangers. A socket's folder is made, for its owner alone, if it is missing.
     */
    public void checkExposure(SocketAddress address) throws IOException {
        if (address instanceof UnixDomainSocketAddress socket) {
            checkFolder(socket.getPath());
        } else {
            checkExposure(((InetSocketAddress) address).getAddress());
        }
    }

    /** Refuses an address that others can reach, unless callers must prove who they are over TLS. */
    public void checkExposure(InetAddress address) {
        if (address.isLoopbackAddress() || insecure) {
            return;
        }
        if (tokens == null && clientAuthority == null) {
            throw new BadInputException(
                    "--host " + address.getHostAddress() + " lets anyone on the network run jobs; add"
                            + " TLS with --tokens or --client-ca, or accept that with --insecure");
        }
        if (certificate == null) {
            throw new BadInputException("--host " + address.getHostAddress() + " would have tokens cross the network"
                    + " unencrypted; add --tls-cert and --tls-key, or accept that with --insecure");
        }
    }

    private void checkFolder(Path socket) throws IOException {
        Path folder = Objects.requireNonNullElse(socket.toAbsolutePath().getParent(), socket);
        Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rwx------");
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
            }
        } catch (IOException e) {
            throw new BadInputException("--socket: the folder " + folder + " cannot be made; choose another", e);
        }
        if (!ownerOnly.containsAll(Files.getPosixFilePermissions(folder))
                && tokens == null
                && clientAuthority == null
                && !insecure) {
            throw new BadInputException("--socket: other users can enter " + folder
                    + "; use a folder of mode 700, add --tokens, or accept that with --insecure");
        }
    }

    /** Reads the files for TLS, if there are any. */
    public Optional<Tls> tls() {
        return certificate == null || key == null
                ? Optional.empty()
                : Optional.of(new Tls(certificate, key, "--client-ca", clientAuthority));
    }
}
