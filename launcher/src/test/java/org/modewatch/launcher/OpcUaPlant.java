package org.modewatch.launcher;

import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.util.concurrent.GlobalEventExecutor;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.ManagedNamespaceWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.identity.AnonymousIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.identity.CompositeValidator;
import org.eclipse.milo.opcua.sdk.server.identity.UsernameIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.security.DefaultApplicationGroup;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.DefaultServerCertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateStore;
import org.eclipse.milo.opcua.stack.core.security.MemoryTrustListManager;
import org.eclipse.milo.opcua.stack.core.security.RsaSha256CertificateFactory;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.security.TrustListManager;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateBuilder;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;

/** Milo's server on loopback, with variables whose changes a test reports itself. It keeps its port and certificate. */
final class OpcUaPlant implements AutoCloseable {
    private static final String URI = "urn:modewatch:test";

    final TrustListManager clients = new MemoryTrustListManager();

    private final int port;
    private final DefaultApplicationGroup keys;
    private final Map<Object, DataItem> watched = new ConcurrentHashMap<>();
    private final ChannelGroup connections = new DefaultChannelGroup(GlobalEventExecutor.INSTANCE);
    private OpcUaServer server;

    OpcUaPlant() throws Exception {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        keys = DefaultApplicationGroup.createAndInitialize(
                clients,
                new MemoryCertificateStore(),
                new RsaSha256CertificateFactory() {
                    @Override
                    protected X509Certificate[] createRsaSha256CertificateChain(KeyPair pair) throws Exception {
                        return new X509Certificate[] {
                            new SelfSignedCertificateBuilder(pair)
                                    .setCommonName("plant")
                                    .setApplicationUri(URI)
                                    .build()
                        };
                    }
                },
                new DefaultServerCertificateValidator(clients, new MemoryCertificateQuarantine()));
    }

    String url() {
        return "opc.tcp://127.0.0.1:" + port;
    }

    /** Starts a server that knows nothing of earlier sessions. Each variable is 20.1 when it is subscribed to. */
    void start(String... variables) {
        EndpointConfig.Builder open = EndpointConfig.newBuilder()
                .setBindAddress("127.0.0.1")
                .setHostname("localhost")
                .setBindPort(port)
                .setCertificate(keys.getCertificateChain(NodeIds.RsaSha256ApplicationCertificateType)
                        .orElseThrow()[0])
                .addTokenPolicies(
                        OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS, OpcUaServerConfig.USER_TOKEN_POLICY_USERNAME);
        OpcUaServerConfig config = OpcUaServerConfig.builder()
                .setApplicationUri(URI)
                .setCertificateManager(new DefaultCertificateManager(new MemoryCertificateQuarantine(), keys))
                .setIdentityValidator(new CompositeValidator(
                        AnonymousIdentityValidator.INSTANCE,
                        new UsernameIdentityValidator(
                                login -> login.getPassword().equals("open sesame"))))
                .setEndpoints(Set.of(
                        open.build(),
                        open.copy()
                                .setSecurityPolicy(SecurityPolicy.Basic256Sha256)
                                .setSecurityMode(MessageSecurityMode.SignAndEncrypt)
                                .build(),
                        open.copy()
                                .setSecurityPolicy(SecurityPolicy.Aes128_Sha256_RsaOaep)
                                .setSecurityMode(MessageSecurityMode.Sign)
                                .build()))
                .build();
        server = new OpcUaServer(
                config,
                profile -> new OpcTcpServerTransport(OpcTcpServerTransportConfig.newBuilder()
                        .setChannelPipelineCustomizer(pipeline -> connections.add(pipeline.channel()))
                        .build()));
        new Variables(server, variables).startup();
        server.startup().join();
    }

    void report(String variable, double value, StatusCode quality, Instant sourceTime) {
        watched.get(variable)
                .setValue(new DataValue(new Variant(value), quality, new DateTime(sourceTime), DateTime.now()));
    }

    int subscriptions() {
        return server.getSubscriptions().size();
    }

    /** Cuts all connections, as a network would; their sessions live on. */
    void cutConnections() {
        connections.close().syncUninterruptibly();
    }

    @Override
    public void close() {
        if (server != null) {
            server.shutdown().join();
            server = null;
        }
    }

    private final class Variables extends ManagedNamespaceWithLifecycle {
        Variables(OpcUaServer owner, String... names) {
            super(owner, "urn:plant");
            for (String name : names) {
                getNodeManager()
                        .addNode(new UaVariableNode.UaVariableNodeBuilder(getNodeContext())
                                .setNodeId(newNodeId(name))
                                .setBrowseName(newQualifiedName(name))
                                .setDisplayName(LocalizedText.english(name))
                                .setDataType(NodeIds.Double)
                                .setMinimumSamplingInterval(0.0)
                                .build());
            }
        }

        @Override
        public void onDataItemsCreated(List<DataItem> items) {
            for (DataItem item : items) {
                item.setValue(new DataValue(new Variant(20.1)));
                watched.put(item.getReadValueId().getNodeId().getIdentifier(), item);
            }
        }

        @Override
        public void onDataItemsModified(List<DataItem> items) {}

        @Override
        public void onDataItemsDeleted(List<DataItem> items) {}

        @Override
        public void onMonitoringModeChanged(List<MonitoredItem> items) {}
    }
}
