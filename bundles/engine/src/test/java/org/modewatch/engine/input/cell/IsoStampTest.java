package org.modewatch.engine.input.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IsoStampTest {
    @Test
    void whateverItReadsThePatternsReadAlike() {
        Random random = new Random(1);
        String letters = "0123456789 T:.,-+Z";
        int read = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            Instant time = Instant.ofEpochSecond(random.nextLong(4_000_000_000L), random.nextInt(1_000_000_000));
            StringBuilder text = new StringBuilder(time.toString().replace("Z", ""));
            text.setLength(random.nextInt(17, text.length() + 1));
            text.append(random.nextBoolean() ? "Z" : "");
            if (random.nextBoolean()) {
                text.setCharAt(random.nextInt(text.length()), letters.charAt(random.nextInt(letters.length())));
            }
            Stamp quick = IsoStamp.parse(text.toString());
            if (quick != null) {
                assertThat(Stamp.parseAnyForm(text.toString())).as("%s", text).contains(quick);
                read++;
            }
        }
        assertThat(read).isBetween(5000, 15_000);
    }
}
