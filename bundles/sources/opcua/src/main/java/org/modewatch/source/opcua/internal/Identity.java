package org.modewatch.source.opcua.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Period;
import java.util.UUID;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;

/** The certificate by which servers know this client, with its key. */
record Identity(Path file, X509Certificate certificate, KeyPair keys) {
    /** Reads the identity that is kept in {@code folder}, and makes it first if there is none. */
    static Identity in(Path folder, String pipeline) throws IOException {
        Path file = folder.resolve("client.der");
        Path keyFile = folder.resolve("client.key");
        if (!Files.exists(file)) {
            make(file, keyFile, pipeline);
        }
        try {
            X509Certificate certificate = CertificateUtil.decodeCertificate(Files.readAllBytes(file));
            PrivateKey key =
                    KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(Files.readAllBytes(keyFile)));
            return new Identity(file, certificate, new KeyPair(certificate.getPublicKey(), key));
        } catch (GeneralSecurityException | UaException e) {
            throw new IOException(
                    file + " and " + keyFile + " are not a certificate and its RSA key; remove both to get new ones",
                    e);
        }
    }

    void applyTo(OpcUaClientConfigBuilder client) {
        client.setKeyPair(keys).setCertificate(certificate).setCertificateChain(new X509Certificate[] {certificate});
        CertificateUtil.getSanUri(certificate).ifPresent(client::setApplicationUri);
    }

    private static void make(Path file, Path keyFile, String pipeline) throws IOException {
        KeyPair keys;
        byte[] certificate;
        try {
            keys = SelfSignedCertificateGenerator.generateRsaKeyPair(2048);
            certificate = new SelfSignedCertificateBuilder(keys)
                    .setCommonName("modewatch " + pipeline)
                    .setOrganization("modewatch")
                    .setOrganizationalUnit(null) // Milo would write these as empty fields, which X.509 forbids
                    .setLocalityName(null)
                    .setStateName(null)
                    .setCountryCode(null)
                    .setApplicationUri("urn:modewatch:" + pipeline + ":" + UUID.randomUUID())
                    .addDnsName(hostName())
                    .setValidityPeriod(Period.ofYears(20))
                    .build()
                    .getEncoded();
        } catch (Exception e) { // Milo declares no less
            throw new IOException("could not make a certificate: " + e, e);
        }
        write(keyFile, keys.getPrivate().getEncoded());
        write(file, certificate); // last, since it says that both are there
    }

    /** Goes by way of a temporary file, which only its owner can read. */
    private static void write(Path file, byte[] bytes) throws IOException {
        Path draft = Files.createTempFile(Files.createDirectories(file.getParent()), "client", ".tmp");
        Files.write(draft, bytes, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static String hostName() {
        try {
            return InetAddress.getLocalHost().getHostName();
        } catch (UnknownHostException e) {
            return "localhost";
        }
    }
}
