package org.modewatch.sink.jdbc.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.delivery.Courier;
import org.modewatch.delivery.Letter;
import org.modewatch.postgres.Endpoint;

/** A table of events. Its key is a digest of the whole event, since ids begin anew in a new home. */
final class EventTable implements Courier {
    private static final Pattern NAME = Pattern.compile("[a-z_][a-z0-9_]{0,62}(\\.[a-z_][a-z0-9_]{0,62})?");
    private static final String DATA_FAULT = "22";
    private static final int CHECK_SECONDS = 5;

    private static final String CREATE = """
            SELECT pg_advisory_xact_lock(hashtextextended('modewatch', 0));
            CREATE TABLE IF NOT EXISTS %s (
              digest uuid PRIMARY KEY, format smallint NOT NULL, id text NOT NULL, type text NOT NULL,
              pipeline text NOT NULL, key text NOT NULL, index bigint NOT NULL, time timestamptz, mode integer, name text,
              event jsonb NOT NULL)""";
    private static final String INSERT = """
            INSERT INTO %s (digest, format, id, type, pipeline, key, index, time, mode, name, event)
            SELECT ?::uuid, 1, e->>'id', e->>'type', e->>'pipeline', e->>'key', (e->>'index')::bigint,
              (e->>'time')::timestamptz, (e->>'mode')::integer, e->>'name', e
            FROM (SELECT ?::jsonb AS e) AS letter ON CONFLICT DO NOTHING""";

    private final Endpoint endpoint;
    private final String table;
    private @Nullable Connection connection;

    EventTable(Endpoint endpoint, String table) {
        if (!NAME.matcher(table).matches()) {
            throw new BadInputException("table may hold only small letters, digits and _, and one dot after a schema");
        }
        this.endpoint = endpoint;
        this.table = '"' + table.replace(".", "\".\"") + '"';
    }

    @Override
    public void connect() throws IOException {
        try {
            if (connection == null || !connection.isValid(CHECK_SECONDS)) {
                close();
                connection = endpoint.connect();
                create(connection);
            }
        } catch (SQLException e) {
            throw new IOException(reason(e));
        }
    }

    @Override
    public int capacity() {
        return 100;
    }

    @Override
    public void send(List<Letter> letters) throws IOException {
        try (PreparedStatement insert = requireNonNull(connection).prepareStatement(INSERT.formatted(table))) {
            for (Letter letter : letters) {
                insert.setString(
                        1, UUID.nameUUIDFromBytes(letter.json().getBytes(UTF_8)).toString());
                insert.setString(2, letter.json());
                insert.addBatch();
            }
            insert.executeBatch();
        } catch (SQLException e) {
            throw String.valueOf(e.getSQLState()).startsWith(DATA_FAULT)
                    ? new Refused(reason(e))
                    : new IOException(reason(e));
        }
    }

    @Override
    public void close() throws IOException {
        try (Connection unused = connection) {
            connection = null;
        } catch (SQLException e) {
            throw new IOException(reason(e));
        }
    }

    /** Asking first spares the user the right to create tables. */
    private void create(Connection open) throws SQLException {
        try (PreparedStatement absent = open.prepareStatement("SELECT to_regclass(?) IS NULL");
                Statement statement = open.createStatement()) {
            absent.setString(1, table);
            try (ResultSet answer = absent.executeQuery()) {
                if (answer.next() && answer.getBoolean(1)) {
                    statement.execute(CREATE.formatted(table));
                }
            }
        }
    }

    private String reason(SQLException fault) {
        String message = String.valueOf(
                requireNonNullElse(fault.getNextException(), fault).getMessage());
        return endpoint.address() + ": "
                + endpoint.withoutSecrets(message.lines().findFirst().orElse(""));
    }
}
