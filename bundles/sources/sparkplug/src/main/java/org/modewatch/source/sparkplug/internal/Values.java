package org.modewatch.source.sparkplug.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.Metric;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.PropertySet;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.PropertyValue;

/** Reads a metric's number. On the wire, integers have neither sign nor width; the birth's type gives both. */
final class Values {
    private static final int GOOD_QUALITY = 192;
    private static final Set<DataType> NUMERIC = Set.of(
            DataType.Int8,
            DataType.Int16,
            DataType.Int32,
            DataType.Int64,
            DataType.UInt8,
            DataType.UInt16,
            DataType.UInt32,
            DataType.UInt64,
            DataType.Float,
            DataType.Double,
            DataType.Boolean);

    private Values() {}

    static DataType typeOf(Metric metric) {
        return requireNonNullElse(DataType.forNumber(metric.getDatatype()), DataType.Unknown);
    }

    static boolean isNumeric(DataType type) {
        return NUMERIC.contains(type);
    }

    /** Returns whether the metric has a value, and calls it good if it has a quality. */
    static boolean isUsable(Metric metric) {
        PropertySet properties = metric.getProperties();
        int at = properties.getKeysList().indexOf("Quality");
        boolean good = at < 0 || at >= properties.getValuesCount() || isGood(properties.getValues(at));
        return good && !metric.getIsNull() && metric.getValueCase() != Metric.ValueCase.VALUE_NOT_SET;
    }

    /** Returns the number, or nothing if the value is not of this type. */
    static OptionalDouble of(Metric metric, DataType type) {
        return switch (metric.getValueCase()) {
            case INT_VALUE ->
                integer(
                        type == DataType.Int64 ? metric.getIntValue() : Integer.toUnsignedLong(metric.getIntValue()),
                        type);
            case LONG_VALUE -> integer(metric.getLongValue(), type);
            case FLOAT_VALUE -> real(metric.getFloatValue(), type);
            case DOUBLE_VALUE -> real(metric.getDoubleValue(), type);
            case BOOLEAN_VALUE ->
                type == DataType.Boolean ? OptionalDouble.of(metric.getBooleanValue() ? 1 : 0) : OptionalDouble.empty();
            default -> OptionalDouble.empty();
        };
    }

    private static boolean isGood(PropertyValue quality) {
        return quality.getIsNull()
                || (quality.hasLongValue() ? quality.getLongValue() : quality.getIntValue()) == GOOD_QUALITY;
    }

    private static OptionalDouble real(double value, DataType type) {
        return type == DataType.Float || type == DataType.Double ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private static OptionalDouble integer(long bits, DataType type) {
        return switch (type) {
            case Int8 -> OptionalDouble.of((byte) bits);
            case Int16 -> OptionalDouble.of((short) bits);
            case Int32 -> OptionalDouble.of((int) bits);
            case Int64 -> OptionalDouble.of((double) bits);
            case UInt8 -> OptionalDouble.of(Byte.toUnsignedInt((byte) bits));
            case UInt16 -> OptionalDouble.of(Short.toUnsignedInt((short) bits));
            case UInt32 -> OptionalDouble.of((double) Integer.toUnsignedLong((int) bits));
            case UInt64 -> OptionalDouble.of(Double.parseDouble(Long.toUnsignedString(bits)));
            default -> OptionalDouble.empty();
        };
    }
}
