package org.modewatch.engine.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.modewatch.api.input.Rows;

/** A copy of one row of a table. Its texts are stripped. */
final class Row {
    private final long line;
    private final String[] texts;
    private final double[] numbers;

    private Row(long line, int width) {
        this.line = line;
        texts = new String[width];
        numbers = new double[width];
    }

    static Row copy(Rows rows) {
        Row row = new Row(rows.line(), rows.columns().size());
        Arrays.setAll(row.texts, column -> rows.text(column).strip());
        Arrays.setAll(row.numbers, rows::number);
        return row;
    }

    static Row read(DataInputStream in, int width) throws IOException {
        Row row = new Row(in.readLong(), width);
        for (int column = 0; column < width; column++) {
            row.numbers[column] = in.readDouble();
            row.texts[column] = new String(in.readNBytes(in.readInt()), UTF_8);
        }
        return row;
    }

    void write(DataOutputStream out) throws IOException {
        out.writeLong(line);
        for (int column = 0; column < texts.length; column++) {
            byte[] text = texts[column].getBytes(UTF_8);
            out.writeDouble(numbers[column]);
            out.writeInt(text.length);
            out.write(text);
        }
    }

    /** Returns roughly the bytes that it takes in memory. */
    long weight() {
        return Arrays.stream(texts).mapToLong(text -> 56 + text.length()).sum();
    }

    long line() {
        return line;
    }

    String text(int column) {
        return texts[column];
    }

    double number(int column) {
        return numbers[column];
    }

    boolean isNumber(int column) {
        return !Double.isNaN(numbers[column]);
    }
}
