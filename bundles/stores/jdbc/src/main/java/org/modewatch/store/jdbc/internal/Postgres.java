package org.modewatch.store.jdbc.internal;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import org.postgresql.Driver;

/** A PostgreSQL database, which many pipelines and processes may share. */
final class Postgres implements Database {
    private static final String LOCK_NOT_AVAILABLE = "55P03";

    // The keepalives free the lock of a client that has lost power within a minute, rather than after two hours.
    // The wait for a lock covers the moment that the server needs to end the session of a store that was just closed.
    private static final String SESSION = "SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10;"
            + " SET tcp_keepalives_count = 3; SET lock_timeout = '1s'";

    private final String address;
    private final Properties properties = new Properties();

    Postgres(PostgresUrl url, String user, String password, int timeoutSeconds) {
        address = url.address();
        if (!new Driver().acceptsURL(address)) {
            throw PostgresUrl.malformed();
        }
        properties.setProperty("ApplicationName", "modewatch");
        properties.setProperty("connectTimeout", Integer.toString(timeoutSeconds));
        properties.setProperty("socketTimeout", Integer.toString(timeoutSeconds));
        properties.setProperty("logServerErrorDetail", "false"); // or a message would quote whole entries
        properties.putAll(url.parameters());
        if (!user.isEmpty()) {
            properties.setProperty("user", user);
        }
        if (!password.isEmpty()) {
            properties.setProperty("password", password);
        }
    }

    @Override
    public String name() {
        return address;
    }

    @Override
    public Connection connect() throws SQLException {
        return requireNonNull(new Driver().connect(address, properties));
    }

    @Override
    public void claim(Connection connection, String pipeline) throws SQLException {
        try (Statement statement = connection.createStatement();
                PreparedStatement lock = connection.prepareStatement(
                        "SELECT pg_advisory_lock(hashtextextended(concat('modewatch/', current_schema(), '/', ?), 0))")) {
            statement.execute(SESSION);
            lock.setString(1, pipeline);
            lock.execute();
            statement.execute("RESET lock_timeout");
            // Asking first spares the user the right to create tables. Pipelines that start together take turns.
            if (!hasTable(statement)) {
                statement.execute("SELECT pg_advisory_xact_lock(hashtextextended('modewatch', 0)); " + Table.CREATE);
            }
        }
    }

    @Override
    public boolean isTaken(SQLException failure) {
        return LOCK_NOT_AVAILABLE.equals(failure.getSQLState());
    }

    @Override
    public String upsert() {
        return "INSERT INTO modewatch_entries (" + Table.COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?)"
                + " ON CONFLICT (pipeline, id) DO UPDATE"
                + " SET format = excluded.format, checksum = excluded.checksum, content = excluded.content";
    }

    @Override
    public void sync(Connection connection) {
        // The server has done so before it confirms a commit.
    }

    @Override
    public String withoutSecrets(String message) {
        String safe = message.replaceAll("(?i)password=\\S*", "password=***");
        for (String key : List.of("password", "sslpassword")) {
            String secret = properties.getProperty(key, "");
            safe = secret.isEmpty() ? safe : safe.replace(secret, "***");
        }
        return safe;
    }

    private static boolean hasTable(Statement statement) throws SQLException {
        try (ResultSet result = statement.executeQuery("SELECT to_regclass('modewatch_entries') IS NOT NULL")) {
            return result.next() && result.getBoolean(1);
        }
    }
}
