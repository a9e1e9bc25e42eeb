package org.modewatch.store.jdbc.internal;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.api.store.Store;

/** One pipeline's rows in a database. It connects on first use, and again after a failure. See docs/storage.md. */
final class JdbcStore implements Store {
    private final Database database;
    private final String pipeline;
    private @Nullable Connection connection;

    @FunctionalInterface
    private interface Work<T> {
        T on(Connection connection) throws SQLException, IOException;
    }

    JdbcStore(Database database, String pipeline) {
        this.database = database;
        this.pipeline = pipeline;
    }

    @Override
    public Set<String> names() throws IOException {
        return run(open -> {
            try (PreparedStatement query =
                    open.prepareStatement("SELECT name FROM modewatch_entries WHERE pipeline = ?")) {
                query.setString(1, pipeline);
                Set<String> names = new TreeSet<>();
                try (ResultSet rows = query.executeQuery()) {
                    while (rows.next()) {
                        names.add(Table.unescape(rows.getString(1)));
                    }
                }
                return names;
            }
        });
    }

    @Override
    public Optional<byte[]> read(String name) throws IOException {
        return run(open -> {
            try (PreparedStatement query = open.prepareStatement(
                    "SELECT content, checksum FROM modewatch_entries WHERE pipeline = ? AND id = ?")) {
                query.setString(1, pipeline);
                query.setObject(2, Table.id(name));
                try (ResultSet row = query.executeQuery()) {
                    return row.next() ? Optional.of(checked(name, row.getBytes(1), row.getInt(2))) : Optional.empty();
                }
            }
        });
    }

    @Override
    public void commit(Map<String, byte[]> entries) throws IOException {
        run(open -> {
            open.setAutoCommit(false);
            try (PreparedStatement upsert = open.prepareStatement(database.upsert())) {
                for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                    upsert.setString(1, pipeline);
                    upsert.setObject(2, Table.id(entry.getKey()));
                    upsert.setString(3, Table.escape(entry.getKey()));
                    upsert.setInt(4, Table.FORMAT);
                    upsert.setInt(5, Table.checksum(entry.getKey(), entry.getValue()));
                    upsert.setBytes(6, entry.getValue());
                    upsert.addBatch();
                }
                upsert.executeBatch();
            }
            open.commit();
            open.setAutoCommit(true);
            database.sync(open);
            return entries.size();
        });
    }

    @Override
    public void close() throws IOException {
        Connection open = connection;
        connection = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private <T> T run(Work<T> work) throws IOException {
        try {
            return work.on(open());
        } catch (SQLException e) {
            abandon(e);
            if (database.isTaken(e)) {
                throw new BadInputException(database.name() + ": pipeline " + pipeline
                        + " is in use by another process; stop that, or give this pipeline another name");
            }
            throw failure(e);
        } catch (RuntimeException e) {
            abandon(e);
            throw e;
        }
    }

    private Connection open() throws SQLException, IOException {
        if (connection != null) {
            return connection;
        }
        Connection opened = database.connect();
        connection = opened;
        database.claim(opened, pipeline);
        refuseNewerFormat(opened);
        return opened;
    }

    private void refuseNewerFormat(Connection open) throws SQLException {
        try (PreparedStatement query =
                open.prepareStatement("SELECT max(format) FROM modewatch_entries WHERE pipeline = ?")) {
            query.setString(1, pipeline);
            try (ResultSet newest = query.executeQuery()) {
                if (newest.next() && newest.getInt(1) > Table.FORMAT) {
                    throw new BadInputException(database.name() + ": pipeline " + pipeline
                            + " was written by a newer modewatch (format " + newest.getInt(1)
                            + ", and this one reads up to "
                            + Table.FORMAT + "); upgrade, or use another database");
                }
            }
        }
    }

    private byte[] checked(String name, byte[] content, int checksum) throws IOException {
        if (Table.checksum(name, content) != checksum) {
            throw new IOException(database.name() + ": entry '" + Table.escape(name) + "' of pipeline " + pipeline
                    + " is damaged; restore the database from a backup");
        }
        return content;
    }

    /** Closes the connection, which rolls back what was not committed. */
    private void abandon(Exception cause) {
        try {
            close();
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
    }

    /** Leaves out the cause, whose message a log would show with its secrets. */
    private IOException failure(SQLException e) {
        SQLException reason = Objects.requireNonNullElse(e.getNextException(), e); // that of a batch says little
        String message = database.withoutSecrets(String.valueOf(reason.getMessage()));
        return new IOException(
                database.name() + ": " + message.lines().findFirst().orElse("failed"));
    }
}
