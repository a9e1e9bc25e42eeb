package org.modewatch.source.file.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Reads on a thread of its own, since a thread that waits for standard input cannot be interrupted. */
final class InterruptibleInput extends BlockInput {
    private final InputStream bytes;
    private final byte[] block = new byte[1 << 16];
    private final ExecutorService reader = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "modewatch standard input");
        thread.setDaemon(true);
        return thread;
    });

    InterruptibleInput(InputStream bytes) {
        this.bytes = bytes;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        try {
            int count = reader.submit(() -> bytes.read(block, 0, Math.min(length, block.length)))
                    .get();
            System.arraycopy(block, 0, target, offset, Math.max(count, 0));
            return count;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("stopped while waiting for standard input");
        } catch (ExecutionException e) {
            throw new IOException("cannot read standard input", e.getCause());
        }
    }

    /** Leaves the stream itself open: it belongs to the process. */
    @Override
    public void close() {
        reader.shutdownNow();
    }
}
