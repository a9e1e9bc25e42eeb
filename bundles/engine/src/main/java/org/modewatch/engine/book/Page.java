package org.modewatch.engine.book;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/** What the book holds on one mode. */
final class Page {
    final int id;
    final Examples examples;

    /** Counts only the segments that can no longer be revised. */
    final Usage settledUsage = new Usage();

    /** Empty until a user gives one. */
    String name = "";

    /** Orders the modes by how lately they were seen. */
    long lastSeen;

    /** False until the stream settles here. A revision can found a mode before that. */
    boolean entered;

    Page(int id, int exampleLength) {
        this.id = id;
        examples = new Examples(exampleLength);
    }

    void save(StateWriter out) {
        out.writeInt(id);
        out.writeString(name);
        out.writeLong(lastSeen);
        out.writeBoolean(entered);
        settledUsage.save(out);
        examples.save(out);
    }

    static Page read(StateReader in, int exampleLength) {
        Page page = new Page(in.readInt(), exampleLength);
        page.name = in.readString();
        page.lastSeen = in.readLong();
        page.entered = in.readBoolean();
        page.settledUsage.restore(in);
        page.examples.restore(in);
        return page;
    }
}
