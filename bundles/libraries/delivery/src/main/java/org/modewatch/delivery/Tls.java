package org.modewatch.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Surroundings;

/**
 * The PEM files of a client's TLS, as its settings name them; each may be empty. Verification cannot be switched off.
 *
 * @param ca the certificates to trust, in place of Java's own
 * @param certificate the client's certificate and its chain
 * @param privateKey its key, in PKCS #8 and without a password
 */
public record Tls(String ca, String certificate, String privateKey) {
    public static final String CA = "A PEM file of the certificates to trust. Left out: those that Java trusts.";
    public static final String CERTIFICATE = "A PEM file with this client's certificate, if the peer asks for one.";
    public static final String PRIVATE_KEY =
            "A PEM file with that certificate's key, in PKCS #8 and without a password.";

    private static final Pattern KEY = Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]+)-----END");

    public Tls {
        if (certificate.isEmpty() != privateKey.isEmpty()) {
            throw new BadInputException("certificate and privateKey go together; give both or neither");
        }
    }

    /** Returns whether any file is named, which makes sense only for an address that uses TLS. */
    public boolean isSet() {
        return !ca.isEmpty() || !certificate.isEmpty();
    }

    /** Reads the files anew, so that a renewed certificate is used at the next connection. */
    public SSLContext context(Surroundings surroundings) throws IOException {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(
                    certificate.isEmpty() ? null : identity(surroundings).getKeyManagers(),
                    ca.isEmpty() ? null : trust(surroundings).getTrustManagers(),
                    null);
            return context;
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new IOException("the files for TLS cannot be used: " + e.getMessage(), e);
        }
    }

    /** Reads {@code ca}, for a client that takes no context. */
    public TrustManagerFactory trust(Surroundings surroundings) throws IOException, GeneralSecurityException {
        KeyStore store = emptyStore();
        for (Certificate trusted : certificates(surroundings.resolve(ca))) {
            store.setCertificateEntry("ca" + store.size(), trusted);
        }
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return factory;
    }

    /** Reads {@code certificate} and {@code privateKey}, for a client that takes no context. */
    public KeyManagerFactory identity(Surroundings surroundings) throws IOException, GeneralSecurityException {
        Certificate[] chain = certificates(surroundings.resolve(certificate));
        Matcher pem = KEY.matcher(new String(read(surroundings.resolve(privateKey)), UTF_8));
        if (!pem.find()) {
            throw new IOException(
                    privateKey + " holds no plain PKCS #8 key; convert it with 'openssl pkcs8 -topk8 -nocrypt'");
        }
        PrivateKey key = KeyFactory.getInstance(chain[0].getPublicKey().getAlgorithm())
                .generatePrivate(new PKCS8EncodedKeySpec(Base64.getMimeDecoder().decode(pem.group(1))));
        KeyStore store = emptyStore();
        store.setKeyEntry("client", key, new char[0], chain);
        KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(store, new char[0]);
        return factory;
    }

    private static Certificate[] certificates(Path file) throws IOException, GeneralSecurityException {
        Certificate[] found = CertificateFactory.getInstance("X.509")
                .generateCertificates(new ByteArrayInputStream(read(file)))
                .toArray(Certificate[]::new);
        if (found.length == 0) {
            throw new IOException(file + " holds no certificate");
        }
        return found;
    }

    private static byte[] read(Path file) throws IOException {
        if (!Files.isReadable(file)) {
            throw new IOException(file + ": no such file, or no permission to read it");
        }
        return Files.readAllBytes(file);
    }

    private static KeyStore emptyStore() throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        return store;
    }
}
