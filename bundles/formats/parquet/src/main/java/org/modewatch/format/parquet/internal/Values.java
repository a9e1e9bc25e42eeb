package org.modewatch.format.parquet.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.UUID;
import java.util.function.Function;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.Float16LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.modewatch.decoding.IsoText;

/** Turns stored values into a Double, an exact Number, or text. */
final class Values {
    private static final long JULIAN_1970 = 2_440_588;
    private static final long SECOND_NANOS = 1_000_000_000;
    private static final int MOST_DECIMALS = 1000;

    private Values() {}

    /** Returns what reads the present value of a column of this type. */
    static Function<ColumnReader, Object> decoder(PrimitiveType type) {
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        boolean unsigned = meaning instanceof IntLogicalTypeAnnotation integer && !integer.isSigned();
        return switch (type.getPrimitiveTypeName()) {
            case BOOLEAN -> ColumnReader::getBoolean;
            case FLOAT -> column -> (double) column.getFloat();
            case DOUBLE -> ColumnReader::getDouble;
            case INT32 ->
                column -> whole(unsigned ? Integer.toUnsignedLong(column.getInteger()) : column.getInteger(), meaning);
            case INT64 ->
                column -> unsigned
                        ? new BigInteger(Long.toUnsignedString(column.getLong()))
                        : whole(column.getLong(), meaning);
            case INT96 -> column -> julian(littleEndian(column.getBinary()));
            case BINARY, FIXED_LEN_BYTE_ARRAY -> column -> bytes(column.getBinary(), meaning);
        };
    }

    private static Object whole(long value, @Nullable LogicalTypeAnnotation meaning) {
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            return decimal(BigInteger.valueOf(value), decimal);
        }
        if (meaning instanceof DateLogicalTypeAnnotation) {
            return LocalDate.ofEpochDay(value).toString();
        }
        if (meaning instanceof TimeLogicalTypeAnnotation time) {
            return IsoText.of(sinceEpoch(value, time.getUnit()).toLocalTime());
        }
        if (meaning instanceof TimestampLogicalTypeAnnotation stamp) {
            return IsoText.of(sinceEpoch(value, stamp.getUnit())) + (stamp.isAdjustedToUTC() ? "Z" : "");
        }
        return value;
    }

    private static Object bytes(Binary value, @Nullable LogicalTypeAnnotation meaning) {
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            return decimal(new BigInteger(value.getBytes()), decimal);
        }
        if (meaning instanceof Float16LogicalTypeAnnotation) {
            return half(littleEndian(value).getShort());
        }
        if (meaning instanceof UUIDLogicalTypeAnnotation) {
            ByteBuffer halves = ByteBuffer.wrap(value.getBytes());
            return new UUID(halves.getLong(0), halves.getLong(8)).toString();
        }
        return value.toStringUsingUTF8();
    }

    private static BigDecimal decimal(BigInteger digits, DecimalLogicalTypeAnnotation type) {
        if (type.getScale() > MOST_DECIMALS) {
            throw new BadInputException("a column has more than " + MOST_DECIMALS + " decimal places");
        }
        return new BigDecimal(digits, type.getScale());
    }

    private static double half(short bits) {
        int exponent = (bits >> 10) & 31;
        int fraction = bits & 1023;
        double size = switch (exponent) {
            case 0 -> Math.scalb((double) fraction, -24);
            case 31 -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
            default -> Math.scalb(1024.0 + fraction, exponent - 25);
        };
        return bits < 0 ? -size : size;
    }

    private static LocalDateTime sinceEpoch(long count, TimeUnit unit) {
        long perSecond = switch (unit) {
            case MILLIS -> 1000;
            case MICROS -> 1_000_000;
            case NANOS -> SECOND_NANOS;
        };
        int nanos = (int) (Math.floorMod(count, perSecond) * (SECOND_NANOS / perSecond));
        return LocalDateTime.ofEpochSecond(Math.floorDiv(count, perSecond), nanos, ZoneOffset.UTC);
    }

    private static String julian(ByteBuffer stamp) {
        return IsoText.of(LocalDate.ofEpochDay(stamp.getInt(8) - JULIAN_1970)
                .atStartOfDay()
                .plusNanos(stamp.getLong(0)));
    }

    private static ByteBuffer littleEndian(Binary value) {
        return ByteBuffer.wrap(value.getBytes()).order(ByteOrder.LITTLE_ENDIAN);
    }
}
