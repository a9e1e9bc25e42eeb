package org.modewatch.source.opcua.internal;

import java.util.Set;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;

/** How messages are protected. */
enum Security {
    ENCRYPT(MessageSecurityMode.SignAndEncrypt),
    SIGN(MessageSecurityMode.Sign),
    NONE(MessageSecurityMode.None);

    /** The SHA-1 policies are deprecated, and Milo's RSA-PSS needs a provider to be installed in the whole JVM. */
    private static final Set<String> POLICIES =
            Set.of(SecurityPolicy.Basic256Sha256.getUri(), SecurityPolicy.Aes128_Sha256_RsaOaep.getUri());

    private final MessageSecurityMode mode;

    Security(MessageSecurityMode mode) {
        this.mode = mode;
    }

    boolean fits(EndpointDescription endpoint) {
        return endpoint.getSecurityMode() == mode
                && (this == NONE || POLICIES.contains(String.valueOf(endpoint.getSecurityPolicyUri())));
    }
}
