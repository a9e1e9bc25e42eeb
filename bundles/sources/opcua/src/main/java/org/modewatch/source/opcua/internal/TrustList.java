package org.modewatch.source.opcua.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509CRL;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.DefaultClientCertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.MemoryTrustListManager;
import org.eclipse.milo.opcua.stack.core.security.TrustListManager;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.validation.ValidationCheck;
import org.jspecify.annotations.Nullable;

/** Accepts a server whose certificate, or whose authority's, is in a folder. The folder is read anew each time. */
record TrustList(Path trusted, Path rejected) implements CertificateValidator {
    private static final Set<ValidationCheck> CHECKS = Set.of(
            ValidationCheck.VALIDITY,
            ValidationCheck.HOSTNAME,
            ValidationCheck.APPLICATION_URI,
            ValidationCheck.REVOCATION);

    /** Returns if the server may be talked to, and otherwise says what the user can do. */
    void check(List<X509Certificate> chain, @Nullable String uri, String @Nullable [] hosts) throws IOException {
        if (chain.isEmpty()) {
            throw new IOException("the server shows no certificate");
        }
        X509Certificate own = chain.get(0);
        TrustListManager list = read();
        String subject = "the server's certificate (" + own.getSubjectX500Principal() + ")";
        try {
            own.checkValidity();
            // One that the user put there names this very server, by whatever address it is reached.
            if (!list.getTrustedCertificates().contains(own)) {
                new DefaultClientCertificateValidator(list, CHECKS, new MemoryCertificateQuarantine())
                        .validateCertificateChain(chain, uri, hosts);
            }
        } catch (CertificateException e) {
            throw new IOException(
                    subject + " is valid only from " + own.getNotBefore().toInstant() + " to "
                            + own.getNotAfter().toInstant(),
                    e);
        } catch (UaException e) {
            throw new IOException(
                    subject + " is not trusted (" + Calls.name(e.getStatusCode()) + "); if it is the right one, move "
                            + keepAside(own) + " to " + trusted,
                    e);
        }
    }

    @Override
    public void validateCertificateChain(List<X509Certificate> chain, @Nullable String uri, String @Nullable [] hosts)
            throws UaException {
        try {
            check(chain, uri, hosts);
        } catch (IOException e) {
            throw new UaException(StatusCodes.Bad_CertificateUntrusted, e);
        }
    }

    private TrustListManager read() throws IOException {
        TrustListManager list = new MemoryTrustListManager();
        List<X509CRL> revocations = new ArrayList<>();
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(Files.createDirectories(trusted), "*.{der,cer,crt,pem,crl}")) {
            for (Path file : files) {
                try (InputStream in = Files.newInputStream(file)) {
                    CertificateFactory x509 = CertificateFactory.getInstance("X.509");
                    if (file.toString().endsWith(".crl")) {
                        revocations.add((X509CRL) x509.generateCRL(in));
                    } else {
                        x509.generateCertificates(in).forEach(one -> list.addTrustedCertificate((X509Certificate) one));
                    }
                } catch (GeneralSecurityException e) {
                    throw new IOException(file + " is no certificate or revocation list", e);
                }
            }
        }
        list.setTrustedCrls(revocations);
        return list;
    }

    /** Names the file by the SHA-1 thumbprint, which servers show for comparison. */
    private Path keepAside(X509Certificate certificate) throws IOException {
        try {
            String thumbprint = HexFormat.of()
                    .formatHex(CertificateUtil.thumbprint(certificate).bytesOrEmpty());
            return Files.write(
                    Files.createDirectories(rejected).resolve(thumbprint + ".der"), certificate.getEncoded());
        } catch (CertificateException | UaException e) {
            throw new IOException("the server's certificate is damaged", e);
        }
    }
}
