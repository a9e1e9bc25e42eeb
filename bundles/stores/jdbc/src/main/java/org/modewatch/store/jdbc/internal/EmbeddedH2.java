package org.modewatch.store.jdbc.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import org.h2.Driver;
import org.h2.api.ErrorCode;
import org.modewatch.api.BadInputException;

/** An H2 database in one pipeline's folder. */
final class EmbeddedH2 implements Database {
    private final Path folder;

    EmbeddedH2(Path folder) {
        this.folder = folder.toAbsolutePath();
        if (this.folder.toString().contains(";")) { // H2 would take the rest for settings, and has no escape
            throw new BadInputException(folder + ": H2 cannot use a path with a semicolon; choose another folder");
        }
    }

    @Override
    public String name() {
        return folder.resolve("store.mv.db").toString();
    }

    @Override
    public Connection connect() throws SQLException, IOException {
        Files.createDirectories(folder);
        Properties properties = new Properties();
        // H2's shutdown hook would close the database before the pipeline's last checkpoint.
        properties.setProperty("DB_CLOSE_ON_EXIT", "FALSE");
        properties.setProperty("TRACE_LEVEL_FILE", "0");
        return new Driver().connect("jdbc:h2:file:" + folder.resolve("store"), properties);
    }

    @Override
    public void claim(Connection connection, String pipeline) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("SET EXCLUSIVE 1"); // H2's file lock keeps out only other processes
            statement.execute(Table.CREATE);
        }
    }

    @Override
    public boolean isTaken(SQLException failure) {
        return failure.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1
                || failure.getErrorCode() == ErrorCode.DATABASE_IS_IN_EXCLUSIVE_MODE;
    }

    @Override
    public String upsert() {
        return "MERGE INTO modewatch_entries (" + Table.COLUMNS + ") KEY (pipeline, id) VALUES (?, ?, ?, ?, ?, ?)";
    }

    /** H2 writes a commit late and never forces it. WRITE_DELAY=0 would cure only the first, and stop compaction. */
    @Override
    public void sync(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("CHECKPOINT SYNC");
        }
    }
}
