package org.modewatch.store.jdbc.internal;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;

/** What differs between the kinds of database. */
interface Database {
    /** Names the database in messages, without secrets. */
    String name();

    Connection connect() throws SQLException, IOException;

    /** Keeps others from {@code pipeline}'s entries while the connection lasts, and creates the table if need be. */
    void claim(Connection connection, String pipeline) throws SQLException;

    /** Returns whether {@code failure} means that another has claimed the pipeline. */
    boolean isTaken(SQLException failure);

    /** Returns the statement that adds or replaces a row, with one parameter for each of {@link Table#COLUMNS}. */
    String upsert();

    /** Returns once all that was committed is on disk. */
    void sync(Connection connection) throws SQLException;

    /** Returns a message of the driver without the secrets that it may quote. */
    default String withoutSecrets(String message) {
        return message;
    }
}
