package org.modewatch.postgres;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import org.modewatch.api.BadInputException;
import org.postgresql.Driver;

/** How to reach a PostgreSQL database, without ever showing its secrets. */
public final class Endpoint {
    private final String address;
    private final Properties properties = new Properties();

    /**
     * Checks the settings, and opens nothing.
     *
     * @throws BadInputException if the URL is malformed
     */
    public Endpoint(String url, String user, String password, int timeoutSeconds) {
        PostgresUrl parts = PostgresUrl.parse(url);
        address = parts.address();
        if (!new Driver().acceptsURL(address)) {
            throw PostgresUrl.malformed();
        }
        properties.setProperty("ApplicationName", "modewatch");
        properties.setProperty("connectTimeout", Integer.toString(timeoutSeconds));
        properties.setProperty("socketTimeout", Integer.toString(timeoutSeconds));
        properties.setProperty("logServerErrorDetail", "false"); // or a message would quote whole rows
        properties.putAll(parts.parameters());
        if (properties.getProperty("sslmode", "").equals("require") && !properties.containsKey("sslrootcert")) {
            throw new BadInputException("sslmode=require would not verify the server; use sslmode=verify-full");
        }
        if (!user.isEmpty()) {
            properties.setProperty("user", user);
        }
        if (!password.isEmpty()) {
            properties.setProperty("password", password);
        }
    }

    /** Returns the URL without its parameters. */
    public String address() {
        return address;
    }

    public Connection connect() throws SQLException {
        return requireNonNull(new Driver().connect(address, properties));
    }

    /** Returns a message of the driver without the secrets that it may quote. */
    public String withoutSecrets(String message) {
        String safe = message.replaceAll("(?i)password=\\S*", "password=***");
        for (String key : List.of("password", "sslpassword")) {
            String secret = properties.getProperty(key, "");
            safe = secret.isEmpty() ? safe : safe.replace(secret, "***");
        }
        return safe;
    }
}
