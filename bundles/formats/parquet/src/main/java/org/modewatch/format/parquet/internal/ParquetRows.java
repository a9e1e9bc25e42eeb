package org.modewatch.format.parquet.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.modewatch.api.BadInputException;
import org.modewatch.api.input.Rows;
import org.modewatch.decoding.Faults;
import org.modewatch.decoding.Numbers;
import org.modewatch.decoding.SpooledFile;

/** The flat columns of a Parquet file, read one row group at a time. Lines are the numbers of rows. */
final class ParquetRows implements Rows {
    static final String KIND = "Parquet file";
    private static final int MOST_COLUMNS = 10_000;

    private final Path file;
    private final ParquetFileReader reader;
    private final MessageType schema;
    private final List<String> columns;
    private final List<String> nested;
    private final List<Function<ColumnReader, Object>> decoders;
    private final Object[] cells;
    private List<ColumnReader> group = List.of();
    private long leftInGroup;
    private long line;

    private ParquetRows(Path file, ParquetFileReader reader) {
        this.file = file;
        this.reader = reader;
        List<Type> fields = reader.getFileMetaData().getSchema().getFields();
        List<Type> flat = fields.stream().filter(ParquetRows::isFlat).toList();
        nested = fields.stream()
                .filter(field -> !isFlat(field))
                .map(Type::getName)
                .toList();
        if (flat.isEmpty()) {
            throw new BadInputException(
                    "the table has no flat columns" + (nested.isEmpty() ? "" : "; flatten " + Faults.quote(nested)));
        }
        if (flat.size() > MOST_COLUMNS) {
            throw new BadInputException("the table has more than " + MOST_COLUMNS + " columns");
        }
        schema = new MessageType("flat", flat);
        reader.setRequestedSchema(schema);
        reader.getRowGroups().forEach(ParquetRows::check);
        columns = flat.stream()
                .map(Type::getName)
                .map(name -> name.matches("__index_level_\\d+__") ? "" : name)
                .toList();
        decoders = flat.stream().map(Type::asPrimitiveType).map(Values::decoder).toList();
        cells = new Object[flat.size()];
    }

    static ParquetRows open(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            String start = new String(bytes.readNBytes(4), ISO_8859_1);
            if (!start.equals("PAR1")) {
                throw new BadInputException(
                        start.equals("PARE")
                                ? "the Parquet file is encrypted; export it without encryption"
                                : "this is not a Parquet file: it does not start with PAR1");
            }
        }
        ParquetFileReader reader = new ParquetFileReader(
                new LocalInputFile(file),
                ParquetReadOptions.builder(new PlainParquetConfiguration())
                        .withCodecFactory(new Codecs())
                        .usePageChecksumVerification(true)
                        .build());
        try {
            return new ParquetRows(file, reader);
        } catch (RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    private static boolean isFlat(Type field) {
        return field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED);
    }

    private static void check(BlockMetaData group) {
        if (group.getRowCount() < 0 || group.getColumns().stream().anyMatch(chunk -> chunk.getTotalSize() < 0)) {
            throw new IllegalStateException("a row group has a negative size");
        }
        if (group.getCompressedSize() > Runtime.getRuntime().maxMemory() / 2) {
            throw new BadInputException("a row group takes " + (group.getCompressedSize() >> 20)
                    + " MB, over half of Java's memory; raise -Xmx in JAVA_OPTS, or write smaller row groups");
        }
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public boolean next() {
        try {
            return Faults.blamingFile(KIND, this::readRow);
        } catch (BadInputException e) {
            throw e.at("line " + (line + 1));
        }
    }

    private boolean readRow() throws IOException {
        while (leftInGroup == 0) {
            group = List.of(); // so that two groups are never held at once
            PageReadStore pages = reader.readNextRowGroup();
            if (pages == null) {
                return false;
            }
            leftInGroup = pages.getRowCount();
            ColumnReadStoreImpl store = new ColumnReadStoreImpl(
                    pages,
                    new GroupRecordConverter(schema).getRootConverter(),
                    schema,
                    reader.getFileMetaData().getCreatedBy());
            if (schema.getColumns().stream()
                    .anyMatch(column -> pages.getPageReader(column).getTotalValueCount() != leftInGroup)) {
                throw new IOException("the columns differ in length");
            }
            group = schema.getColumns().stream().map(store::getColumnReader).toList();
        }
        for (int at = 0; at < cells.length; at++) {
            ColumnReader column = group.get(at);
            boolean present =
                    column.getCurrentDefinitionLevel() == column.getDescriptor().getMaxDefinitionLevel();
            cells[at] = present ? decoders.get(at).apply(column) : "";
            column.consume();
        }
        leftInGroup--;
        line++;
        return true;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public String text(int column) {
        if (cells[column] instanceof Double number) {
            return Numbers.text(number);
        }
        return cells[column] instanceof BigDecimal decimal ? decimal.toPlainString() : cells[column].toString();
    }

    @Override
    public double number(int column) {
        return cells[column] instanceof Number number
                ? Numbers.finite(number.doubleValue())
                : Numbers.parse(text(column));
    }

    @Override
    public List<String> remarks() {
        return nested.isEmpty() ? List.of() : List.of("skipped nested columns: " + Faults.quote(nested));
    }

    @Override
    public void close() throws IOException {
        try {
            reader.close();
        } finally {
            SpooledFile.remove(file);
        }
    }
}
