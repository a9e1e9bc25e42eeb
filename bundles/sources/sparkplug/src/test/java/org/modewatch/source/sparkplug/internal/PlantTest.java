package org.modewatch.source.sparkplug.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.Metric;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.PropertySet;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.PropertyValue;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.Template;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewatch.api.input.Mailbox;
import org.modewatch.api.input.Reading;
import org.modewatch.mqtt.Message;

class PlantTest {
    private final List<Reading> readings = new ArrayList<>();
    private final List<String> rejects = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Message> commands = new ArrayList<>();
    private final Plant plant = new Plant(new Recorder(), warnings::add, commands::add);
    private int sent;

    @Test
    void anAliasIsReadAsItsBirthSaysAndAnUnknownOneIsCounted() throws IOException {
        send(
                "NBIRTH/n",
                declared("t", 1, DataType.Int32).setIntValue(5),
                declared("u", 2, DataType.Boolean).setBooleanValue(true));
        send("NDATA/n", alias(1).setIntValue(-12));
        send("NDATA/n", alias(1).setName("t").setIntValue(-12));
        send("NDATA/n", alias(7).setIntValue(3));
        send("NDATA/n", alias(2).setName("t").setIntValue(3));

        assertThat(series("t")).containsExactly(5.0, -12.0, -12.0);
        assertThat(series("u")).containsExactly(1.0, 1.0, 1.0);
        assertThat(rejects).containsExactly("the alias 7 is unknown", "'t' has the alias of 'u'");
        assertThat(commands).extracting(Message::topic).containsExactly("spBv1.0/g/NCMD/n");
    }

    @ParameterizedTest
    @CsvSource({
        "Int8, false, 244, -12", "Int8, false, -12, -12", "Int16, false, 65524, -12", "Int32, false, -12, -12",
        "Int64, true, -12, -12", "UInt8, false, 244, 244", "UInt16, false, 65524, 65524",
                "UInt32, false, -1, 4294967295",
        "UInt32, true, 4294967295, 4294967295", "UInt64, true, -1, 18446744073709551615"
    })
    void integersHaveTheirSigns(DataType type, boolean wide, long bits, double expected) throws IOException {
        send("NBIRTH/n", declared("t", 1, type).setIsNull(true));
        send("NDATA/n", wide ? alias(1).setLongValue(bits) : alias(1).setIntValue((int) bits));
        assertThat(series("t")).containsExactly(Double.NaN, expected);
    }

    @Test
    void badQualityAndWrongTypesAreMissing() throws IOException {
        send("NBIRTH/n", declared("t", 1, DataType.Double).setDoubleValue(20.1));
        for (int quality : new int[] {0, 500, 192}) {
            send(
                    "NDATA/n",
                    alias(1).setDoubleValue(20.2)
                            .setProperties(PropertySet.newBuilder()
                                    .addKeys("Quality")
                                    .addValues(PropertyValue.newBuilder().setIntValue(quality))));
        }
        send("NDATA/n", alias(1).setIntValue(1));
        assertThat(series("t")).containsExactly(20.1, Double.NaN, Double.NaN, 20.2, Double.NaN);
        assertThat(rejects).containsExactly("the value of 't' is no Double");
    }

    @Test
    void aBurstKeepsItsSourceTimes() throws IOException {
        send("NBIRTH/n", declared("t", 1, DataType.Float).setFloatValue(0));
        send(
                "NDATA/n",
                IntStream.range(0, 60)
                        .mapToObj(i -> alias(1).setFloatValue(i).setTimestamp(5000 + 1000L * i))
                        .toArray(Metric.Builder[]::new));
        assertThat(readings)
                .hasSize(61)
                .last()
                .isEqualTo(new Reading("g/n", Instant.ofEpochSecond(64), Map.of("t", 59.0), false));
    }

    @Test
    void aNodeTakesItsDevicesWithItButAnOldWillIsIgnored() throws IOException {
        send("NBIRTH/n", declared("bdSeq", 9, DataType.Int64).setLongValue(4));
        send("DBIRTH/n/d", declared("t", 1, DataType.Int8).setIntValue(1));
        send("DDEATH/n/d");
        send("DBIRTH/n/d", declared("t", 1, DataType.Int8).setIntValue(2));
        send("NDEATH/n", declared("bdSeq", 9, DataType.Int64).setLongValue(3));
        send("DDATA/n/d", alias(1).setIntValue(3));
        send("NDEATH/n", declared("bdSeq", 9, DataType.Int64).setLongValue(4));
        send("DDATA/n/d", alias(1).setIntValue(4));

        assertThat(readings).extracting(Reading::key).containsOnly("g/n/d");
        assertThat(series("t")).containsExactly(1.0, Double.NaN, 2.0, 3.0, Double.NaN);
        assertThat(rejects).singleElement().asString().contains("before a birth");
    }

    @Test
    void aGapIsToldButTheWrapIsNone() throws IOException {
        send("NBIRTH/n", declared("t", 1, DataType.Int32).setIntValue(0));
        for (int i = 0; i < 300; i++) {
            send("NDATA/n", alias(1).setIntValue(i));
        }
        assertThat(warnings).isEmpty();
        sent++;
        send("NDATA/n", alias(1).setIntValue(0));
        assertThat(warnings).singleElement().asString().contains("g/n were lost");
        assertThat(commands).hasSize(1);
        assertThat(readings).hasSize(302);
    }

    @Test
    void membersOfTemplatesAreChannels() throws IOException {
        Metric.Builder member = Metric.newBuilder().setName("rpm");
        send(
                "NBIRTH/n",
                declared("motor", 1, DataType.Template)
                        .setTemplateValue(Template.newBuilder()
                                .addMetrics(member.clone()
                                        .setDatatype(DataType.Int16_VALUE)
                                        .setIntValue(1))));
        send("NDATA/n", alias(1).setTemplateValue(Template.newBuilder().addMetrics(member.setIntValue(2))));
        send("NDATA/n", alias(1).setIsNull(true));
        assertThat(series("motor/rpm")).containsExactly(1.0, 2.0, Double.NaN);
    }

    @Test
    void withoutTheSettingNoRebirthIsAskedForAndNoiseIsCounted() throws IOException {
        Plant silent = new Plant(new Recorder(), warnings::add, null);
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            byte[] noise = new byte[random.nextInt(8)];
            random.nextBytes(noise);
            silent.read(new Message("spBv1.0/g/NDATA/n", noise, false));
        }
        assertThat(rejects).hasSize(2000).anyMatch(reason -> reason.contains("set 'rebirth: true'"));
        assertThat(readings).isEmpty();
    }

    private void send(String topic, Metric.Builder... metrics) throws IOException {
        Payload.Builder payload =
                Payload.newBuilder().setTimestamp(1000 + 10L * sent).setSeq(sent++ % 256);
        Stream.of(metrics).forEach(payload::addMetrics);
        plant.read(new Message("spBv1.0/g/" + topic, payload.build().toByteArray(), false));
    }

    private List<Double> series(String channel) {
        return readings.stream().map(reading -> reading.values().get(channel)).toList();
    }

    private static Metric.Builder alias(int alias) {
        return Metric.newBuilder().setAlias(alias);
    }

    private static Metric.Builder declared(String name, int alias, DataType type) {
        return alias(alias).setName(name).setDatatype(type.getNumber());
    }

    private final class Recorder implements Mailbox {
        @Override
        public void add(String origin, Reading reading) {
            readings.add(reading);
        }

        @Override
        public void reject(String origin, byte[] message, String reason) {
            rejects.add(reason);
        }

        @Override
        public Optional<String> add(String origin, String key, String channel, byte[] message) {
            throw new UnsupportedOperationException();
        }

        @Override
        public double valueOf(String text) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void secure(String position) {}

        @Override
        public String position() {
            return "";
        }
    }
}
