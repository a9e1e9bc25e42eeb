package org.modewatch.source.opcua.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfig;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.EndpointUtil;
import org.modewatch.api.BadInputException;
import org.modewatch.api.Surroundings;
import org.modewatch.source.opcua.internal.OpcUaSourceFactory.Config;

/** Opens sessions with the configured server, as securely as the user asked. */
final class Server {
    private final Config config;
    private final Surroundings surroundings;
    private final String host;

    Server(Config config, Surroundings surroundings) {
        this.config = config;
        this.surroundings = surroundings;
        if (!config.url().matches("opc\\.tcp://([\\w.-]+|\\[[\\p{XDigit}:.]+])(:\\d{1,5})?(/.*)?")) {
            throw new BadInputException("url must be like opc.tcp://HOST:4840, without a user or password");
        }
        if (config.username().isEmpty() && !config.password().isEmpty()) {
            throw new BadInputException("password needs a username");
        }
        host = requireNonNull(EndpointUtil.getHost(config.url()));
    }

    /** Returns a client with an open session. */
    OpcUaClient connect(Threads threads) throws IOException, UaException, InterruptedException {
        Path folder = surroundings.folder().resolve("opcua");
        TrustList trust = new TrustList(
                config.trust().isEmpty() ? folder.resolve("trusted") : surroundings.resolve(config.trust()),
                folder.resolve("rejected"));
        OpcUaClientConfigBuilder client = OpcUaClientConfig.builder()
                .setApplicationName(LocalizedText.english("modewatch " + surroundings.pipeline()))
                .setApplicationUri("urn:modewatch:" + surroundings.pipeline())
                .setProductUri("urn:modewatch")
                .setCertificateValidator(trust);
        String advice = "";
        if (config.security() != Security.NONE) {
            Identity identity = Identity.in(folder, surroundings.pipeline());
            identity.applyTo(client);
            advice = "; it has to trust this client's certificate, " + identity.file();
        }
        EndpointDescription endpoint = choose(Calls.await(DiscoveryClient.getEndpoints(config.url(), threads::lendTo)));
        client.setEndpoint(endpoint);
        if (!config.username().isEmpty()) {
            UserTokenPolicy login = login(endpoint).orElseThrow();
            client.setIdentityProvider(
                    new UsernameProvider(config.username(), config.password(), trust, offered -> login));
        }
        if (config.security() != Security.NONE || !config.username().isEmpty()) {
            // Milo checks again, but would bury the reason under its retries.
            trust.check(
                    CertificateUtil.decodeCertificates(
                            endpoint.getServerCertificate().bytesOrEmpty()),
                    endpoint.getServer().getApplicationUri(),
                    new String[] {host});
        }
        try {
            return Calls.await(
                    OpcUaClient.create(client.build(), threads::lendTo).connectAsync());
        } catch (UaException e) {
            String reason = Calls.describe(e);
            boolean isLogin = reason.startsWith("Bad_User") || reason.startsWith("Bad_Identity");
            throw new IOException(
                    config.url() + " gave no session (" + reason + ")"
                            + (isLogin ? "; check username and password" : advice),
                    e);
        }
    }

    private EndpointDescription choose(List<EndpointDescription> offered) throws IOException {
        List<EndpointDescription> secure =
                offered.stream().filter(config.security()::fits).toList();
        if (secure.isEmpty()) {
            throw new IOException(config.url() + " does not fit 'security: "
                    + config.security().name().toLowerCase(Locale.ROOT) + "'; it offers "
                    + offered.stream()
                            .map(endpoint -> endpoint.getSecurityMode() + " with "
                                    + String.valueOf(endpoint.getSecurityPolicyUri())
                                            .replaceFirst(".*#", ""))
                            .distinct()
                            .collect(Collectors.joining(", ")));
        }
        EndpointDescription best = secure.stream()
                .filter(endpoint -> login(endpoint).isPresent())
                .max(Comparator.comparing(EndpointDescription::getSecurityLevel))
                .orElseThrow(() -> new IOException(config.url()
                        + (config.username().isEmpty()
                                ? " allows no anonymous session; give username and password"
                                : " takes no password, or only unencrypted; try 'security: encrypt'")));
        // Servers often announce a name that only they can resolve.
        return EndpointUtil.updateUrl(best, host, EndpointUtil.getPort(config.url()));
    }

    private Optional<UserTokenPolicy> login(EndpointDescription endpoint) {
        return Arrays.stream(requireNonNullElse(endpoint.getUserIdentityTokens(), new UserTokenPolicy[0]))
                .filter(policy -> config.username().isEmpty()
                        ? policy.getTokenType() == UserTokenType.Anonymous
                        : policy.getTokenType() == UserTokenType.UserName && hidesPassword(policy, endpoint))
                .findFirst();
    }

    private boolean hidesPassword(UserTokenPolicy policy, EndpointDescription endpoint) {
        String own = Objects.toString(policy.getSecurityPolicyUri(), "");
        return config.security() == Security.ENCRYPT
                || !SecurityPolicy.None.getUri().equals(own.isEmpty() ? endpoint.getSecurityPolicyUri() : own);
    }
}
