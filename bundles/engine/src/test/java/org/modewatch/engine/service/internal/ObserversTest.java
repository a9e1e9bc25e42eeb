package org.modewatch.engine.service.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.modewatch.api.output.Event;
import org.modewatch.engine.sample.Samples;
import org.modewatch.engine.service.Observer;

@Timeout(60)
class ObserversTest {
    private final Observers observers = new Observers();
    private final BlockingQueue<Long> heard = new LinkedBlockingQueue<>();

    @Test
    void anObserverThatThrowsStillHearsWhatFollows() throws InterruptedException {
        Runnable remove = observe(() -> {
            throw new IllegalStateException("broken on purpose");
        });
        tell(1, 1);
        tell(2, 1);

        assertThat(List.of(heard.take(), heard.take())).containsExactly(1L, 2L);
        remove.run();
    }

    @Test
    void anObserverThatHangsMissesWhatWouldPileUp() throws InterruptedException {
        Semaphore gate = new Semaphore(0);
        Runnable remove = observe(gate::acquireUninterruptibly);
        tell(1, (int) Observers.MOST_WAITING / 16);
        tell(2, 1);
        gate.release(Integer.MAX_VALUE);

        Long next;
        do {
            next = heard.poll(10, TimeUnit.MILLISECONDS);
            if (next == null) {
                tell(3, 1);
            }
        } while (next == null || next == 1);
        assertThat(next).isEqualTo(3);
        remove.run();
    }

    private void tell(long number, int times) {
        Event event = new Event("p", "k", number, 0, null, new Event.Drift(1));
        observers.tell(List.of(), List.of(new Output("k", Collections.nCopies(times, event), List.of())));
    }

    private Runnable observe(Runnable afterEachEvent) {
        return observers.add(new Observer() {
            @Override
            public void samples(String key, long index, Samples block, int from, int to) {}

            @Override
            public void event(Event event) {
                heard.add(event.number());
                afterEachEvent.run();
            }
        });
    }
}
