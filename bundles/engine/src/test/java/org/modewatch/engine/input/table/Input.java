package org.modewatch.engine.input.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.modewatch.api.input.Rows;
import org.modewatch.engine.input.Decoders;
import org.modewatch.engine.input.cell.Choices;
import org.modewatch.engine.input.cell.Phrases;
import org.modewatch.engine.sample.Receiver;
import org.modewatch.engine.sample.Samples;

/** Reads a table, given as lines with bars between the cells, and keeps all that comes of it. */
final class Input implements Receiver {
    final List<String> samples = new ArrayList<>();
    final List<Instant> times = new ArrayList<>();
    final Map<String, String> facts = new HashMap<>();
    final List<String> warnings = new ArrayList<>();
    List<String> channels = List.of();

    /** For each sample, how many rows had been fetched when it arrived. */
    final List<Integer> fetched = new ArrayList<>();

    private int line;

    /** Each option is KEY=VALUE, or "live". */
    static Input read(String table, String... options) {
        Map<String, String> settings = Arrays.stream(options)
                .filter(option -> option.contains("="))
                .map(option -> option.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        Choices choices = Decoders.choices(settings);
        boolean live = List.of(options).contains("live");
        Input input = new Input();
        try (Lookahead rows = new Lookahead(input.rows(table.lines().toList(), live), live)) {
            new TableReader("table", rows, choices, input).run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return input;
    }

    @Override
    public void accept(Samples block) {
        channels = block.channels();
        for (int row = 0; row < block.size(); row++) {
            samples.add(
                    Arrays.stream(block.sample(row)).mapToObj(Phrases::number).collect(joining(" ")));
            times.add(Samples.instant(block.time(row)));
            fetched.add(line);
        }
    }

    @Override
    public void note(String topic, String fact) {
        facts.put(topic, fact);
    }

    @Override
    public void warn(String warning) {
        warnings.add(warning);
    }

    private Rows rows(List<String> lines, boolean live) {
        List<String> header = List.of(lines.get(0).split("\\|", -1));
        return new Rows() {
            private String[] cells = {};

            @Override
            public List<String> columns() {
                return header;
            }

            @Override
            public boolean next() {
                cells = line + 1 < lines.size() ? lines.get(++line).split("\\|", -1) : new String[0];
                return cells.length > 0;
            }

            @Override
            public boolean ready() {
                return !live;
            }

            @Override
            public long line() {
                return line + 1L;
            }

            @Override
            public String text(int column) {
                return cells[column];
            }

            @Override
            public double number(int column) {
                return cells[column].matches("-?\\d+(\\.\\d+)?") ? Double.parseDouble(cells[column]) : Double.NaN;
            }
        };
    }
}
