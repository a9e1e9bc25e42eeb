package org.modewatch.mqtt;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modewatch.api.BadInputException;
import org.modewatch.delivery.Tls;

/** Where a broker is, and how to log in there. */
public final class Broker {
    public static final String URL = "The broker, as tcp://HOST:1883, or ssl://HOST:8883 for TLS.";
    public static final String USERNAME = "The user to log in as. Left out: anonymous.";
    public static final String PASSWORD = "That user's password. Write ${NAME} to take it from the environment.";
    public static final String CLIENT_ID = "The client id. Left out: one that is made once and kept in the home.";
    public static final String VERSION = "The version of MQTT: 5, 3.1.1, or auto, which tries them in this order.";

    /** {@link java.net.URI} refuses host names with an underscore, which containers often have. */
    private static final Pattern ADDRESS =
            Pattern.compile("(?<scheme>\\w+)://(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(?<port>[1-9]\\d{0,4}))?/?");

    final String host;
    final int port;
    final boolean secure;
    final Login login;
    final List<Protocol.Version> versions;
    final Tls tls;

    /** Who connects; each part may be empty. */
    public record Login(String clientId, String username, String password) {
        public Login {
            if (username.isEmpty() && !password.isEmpty()) {
                throw new BadInputException("password needs a username");
            }
        }

        @Override
        public String toString() {
            return username;
        }
    }

    /** Checks the settings, and opens nothing. */
    public Broker(String url, String version, Login login, Tls tls) {
        Matcher address = parse(url);
        secure = switch (address.group("scheme").toLowerCase(Locale.ROOT)) {
            case "tcp", "mqtt" -> false;
            case "ssl", "mqtts" -> true;
            default -> throw badUrl();
        };
        if (tls.isSet() && !secure) {
            throw new BadInputException("ca and certificate are for TLS, so url must start with ssl://");
        }
        host = address.group("host");
        port = Integer.parseInt(requireNonNullElse(address.group("port"), secure ? "8883" : "1883"));
        if (port > 65_535) {
            throw badUrl();
        }
        versions = switch (version) {
            case "auto" -> List.of(Protocol.Version.V5, Protocol.Version.V3);
            case "5", "5.0" -> List.of(Protocol.Version.V5);
            case "3.1.1" -> List.of(Protocol.Version.V3);
            default -> throw new BadInputException("version must be auto, 5 or 3.1.1, not '" + version + "'");
        };
        this.login = login;
        this.tls = tls;
    }

    @Override
    public String toString() {
        return (secure ? "ssl://" : "tcp://") + host + ":" + port;
    }

    private static Matcher parse(String url) {
        if (url.contains("@")) {
            throw new BadInputException("url must hold no user; give username and password as settings of their own");
        }
        Matcher address = ADDRESS.matcher(url);
        if (!address.matches()) {
            throw badUrl();
        }
        return address;
    }

    private static BadInputException badUrl() {
        return new BadInputException("url must be like tcp://host:1883 or ssl://host:8883");
    }
}
