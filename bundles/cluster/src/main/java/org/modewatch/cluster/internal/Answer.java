package org.modewatch.cluster.internal;

import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;

/**
 * What one partition says to a command, in the transaction that carries it out.
 *
 * @param command the command's offset
 * @param held whether the partition holds the machine that was named
 * @param refusal why nothing was done, or empty
 */
record Answer(long command, int partition, boolean held, String refusal) {
    static Answer of(byte[] bytes) {
        StateReader in = new StateReader(bytes);
        in.version(1);
        return new Answer(in.readLong(), in.readInt(), in.readBoolean(), in.readString());
    }

    byte[] toBytes() {
        StateWriter out = new StateWriter();
        out.version(1);
        out.writeLong(command);
        out.writeInt(partition);
        out.writeBoolean(held);
        out.writeString(refusal);
        return out.toBytes();
    }
}
