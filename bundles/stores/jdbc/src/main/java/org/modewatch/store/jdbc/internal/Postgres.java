package org.modewatch.store.jdbc.internal;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.modewatch.postgres.Endpoint;

/** A PostgreSQL database, which many pipelines and processes may share. */
final class Postgres implements Database {
    private static final String LOCK_NOT_AVAILABLE = "55P03";

    // The keepalives free the lock of a client that has lost power within a minute, rather than after two hours.
    // The wait for a lock covers the moment that the server needs to end the session of a store that was just closed.
    private static final String SESSION = "SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10;"
            + " SET tcp_keepalives_count = 3; SET lock_timeout = '1s'";

    private final Endpoint endpoint;

    Postgres(Endpoint endpoint) {
        this.endpoint = endpoint;
    }

    @Override
    public String name() {
        return endpoint.address();
    }

    @Override
    public Connection connect() throws SQLException {
        return endpoint.connect();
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
        return endpoint.withoutSecrets(message);
    }

    private static boolean hasTable(Statement statement) throws SQLException {
        try (ResultSet result = statement.executeQuery("SELECT to_regclass('modewatch_entries') IS NOT NULL")) {
            return result.next() && result.getBoolean(1);
        }
    }
}
