package org.modewatch.source.kafka.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PositionTest {
    @Test
    void comesBackFromItsTextButOnlyForItsOwnTopic() {
        Random random = new Random(1);
        Position position = new Position("samples/id");
        for (int moves = 0; moves < 200; moves++) {
            String text = position.toString();
            assertThat(Position.parse("samples/id", text).orElseThrow().offsets())
                    .isEqualTo(position.offsets());
            assertThat(Position.parse("samples/i", text)).isEmpty();
            position.move(random.nextInt(50), random.nextLong(Long.MAX_VALUE));
        }
    }
}
