package dev.ramify.daemon.guard;

import dev.ramify.model.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The text of a PEM file.
 *
 * @param place the flag and the file, for messages
 * @param text its content
 */
record Pem(String place, String text) {
    /** The algorithms of keys, each with one of its signatures. */
    private static final Map<String, String> SIGNATURES = Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA");

    InputStream bytes() {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    X509Certificate[] certificates() {
        try {
            CertificateFactory factory = CertificateFactory.getInstance("X.509");
            List<X509Certificate> chain = new ArrayList<>();
            for (byte[] block : blocks("CERTIFICATE")) {
                chain.add((X509Certificate) factory.generateCertificate(new ByteArrayInputStream(block)));
            }
            return chain.toArray(X509Certificate[]::new);
        } catch (CertificateException e) {
            throw new BadInputException(place + " holds a damaged certificate (" + e.getMessage() + "); replace it", e);
        }
    }

    /** Returns the private key, which must be the one that a certificate was made for. */
    PrivateKey keyOf(X509Certificate certificate) {
        String algorithm = certificate.getPublicKey().getAlgorithm();
        if (!SIGNATURES.containsKey(algorithm)) {
            throw new BadInputException(place + ": the certificate's key is " + algorithm + "; use an RSA or EC key");
        }
        String mismatch = place + " is not the key of the certificate for " + certificate.getSubjectX500Principal()
                + "; give the key that it was made with";
        try {
            PrivateKey key = KeyFactory.getInstance(algorithm)
                    .generatePrivate(
                            new PKCS8EncodedKeySpec(blocks("PRIVATE KEY").get(0)));
            Signature signature = Signature.getInstance(SIGNATURES.get(algorithm));
            signature.initSign(key);
            byte[] signed = signature.sign();
            signature.initVerify(certificate.getPublicKey());
            if (signature.verify(signed)) {
                return key;
            }
        } catch (GeneralSecurityException e) {
            throw new BadInputException(mismatch, e);
        }
        throw new BadInputException(mismatch);
    }

    private List<byte[]> blocks(String kind) {
        List<byte[]> blocks;
        try {
            blocks = Pattern.compile("-----BEGIN " + kind + "-----([^-]*)-----END")
                    .matcher(text)
                    .results()
                    .map(block -> Base64.getMimeDecoder().decode(block.group(1)))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(place + " has a damaged " + kind + " block; replace it", e);
        }
        if (blocks.isEmpty()) {
            throw new BadInputException(place + " has no 'BEGIN " + kind
                    + "' block; use PEM, and for a key unencrypted PKCS #8 (openssl pkcs8 -topk8 -nocrypt)");
        }
        return blocks;
    }
}
