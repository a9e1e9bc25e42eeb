package org.modewatch.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.output.Event;

/** Turns the keys of records into those of machines. */
public final class Keys {
    private Keys() {}

    /** Returns a key that is no plain text in hexadecimal, since decoding it with losses could merge two machines. */
    public static String of(byte @Nullable [] key) {
        if (key == null || key.length == 0) {
            return Event.DEFAULT_KEY;
        }
        String text = new String(key, UTF_8);
        boolean isPlain =
                Arrays.equals(text.getBytes(UTF_8), key) && text.chars().noneMatch(Character::isISOControl);
        return isPlain ? text : "0x" + HexFormat.of().formatHex(key);
    }
}
