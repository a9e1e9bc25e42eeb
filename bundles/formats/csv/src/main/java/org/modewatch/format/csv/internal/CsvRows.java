package org.modewatch.format.csv.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Rows;

/** The rows of delimited text, after its header. The bytes stay the caller's to close. */
final class CsvRows implements Rows {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Cells cells = new Cells();
    private final RowScanner scanner;
    private final Iterator<Cells> parser;
    private final List<String> columns;
    private long parsedRows;

    private CsvRows(InputStream bytes, char delimiter) throws IOException {
        scanner = new RowScanner(bytes, delimiter);
        parser = CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .build(cells, new BufferedInputStream(scanner, BUFFER_BYTES), UTF_8)
                .iterator();
        columns = readHeader();
    }

    static CsvRows open(InputStream bytes, Optional<Character> delimiter) throws IOException {
        BufferedInputStream buffered = new BufferedInputStream(bytes);
        skipByteOrderMark(buffered);
        return new CsvRows(buffered, delimiter.isPresent() ? delimiter.get() : Delimiters.detect(buffered));
    }

    private static void skipByteOrderMark(BufferedInputStream bytes) throws IOException {
        bytes.mark(3);
        if (bytes.read() != 0xEF || bytes.read() != 0xBB || bytes.read() != 0xBF) {
            bytes.reset();
        }
    }

    private List<String> readHeader() throws IOException {
        if (!parseFilled()) {
            throw new BadInputException("the input is empty; it needs a first row that names the columns");
        }
        List<String> names =
                IntStream.range(0, cells.count()).mapToObj(cells::text).toList();
        if (names.stream().anyMatch(name -> name.indexOf(0) >= 0)) {
            throw fault("this is not UTF-8 text; save it as CSV in UTF-8");
        }
        return names;
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean next() throws IOException {
        int expected = columns.size();
        boolean found = expected == 1 ? parse() : parseFilled();
        if (found && cells.count() != expected) {
            throw fault("the row has " + cells.count() + (cells.count() == 1 ? " cell" : " cells")
                    + ", but the header has " + expected + "; check the delimiter and the quotes");
        }
        return found;
    }

    @Override
    public boolean ready() {
        return scanner.lastFilledRow() > parsedRows;
    }

    @Override
    public long line() {
        return cells.line();
    }

    @Override
    public String text(int column) {
        return cells.text(column);
    }

    @Override
    public double number(int column) {
        return cells.number(column);
    }

    private boolean parseFilled() throws IOException {
        while (parse()) {
            if (!cells.isBlank()) {
                return true;
            }
        }
        return false;
    }

    private boolean parse() throws IOException {
        try {
            if (!parser.hasNext()) {
                return false;
            }
            parser.next();
            parsedRows++;
            return true;
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        } catch (CsvParseException e) { // FastCSV wraps whatever is thrown below it
            if (e.getCause() instanceof BadInputException cause) {
                throw cause.at("line " + line());
            }
            if (e.getCause() instanceof CsvParseException) {
                throw fault("text follows a closing quote; write a quote within quotes as \"\"");
            }
            throw e;
        }
    }

    private BadInputException fault(String cause) {
        return new BadInputException("line " + line() + ": " + cause);
    }
}
