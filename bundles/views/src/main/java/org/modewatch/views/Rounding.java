package org.modewatch.views;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Shortens numbers to the digits that a chart can show. */
final class Rounding {
    /** The digits that are kept of the range in which most values lie. */
    private static final int DIGITS_OF_RANGE = 3;

    private static final int FEWEST_DIGITS = 4;
    private static final int MOST_DIGITS = 15;

    private Rounding() {}

    /** Returns the values with null for each missing one. */
    static ArrayNode forChart(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        double range = sorted.length == 0 ? 0 : sorted[sorted.length * 9 / 10] - sorted[sorted.length / 10];
        ArrayNode json = JsonNodeFactory.instance.arrayNode(values.length);
        for (double value : values) {
            if (Double.isFinite(value)) {
                double digits =
                        range == 0 ? MOST_DIGITS : DIGITS_OF_RANGE + Math.ceil(Math.log10(Math.abs(value) / range));
                json.add(plain(new BigDecimal(
                        value, new MathContext((int) Math.max(FEWEST_DIGITS, Math.min(MOST_DIGITS, digits))))));
            } else {
                json.addNull();
            }
        }
        return json;
    }

    /** Drops the zeros after the point, but writes no exponent for those before it. */
    static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 && stripped.scale() > -MOST_DIGITS ? stripped.setScale(0) : stripped;
    }
}
