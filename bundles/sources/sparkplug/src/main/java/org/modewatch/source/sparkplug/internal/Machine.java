package org.modewatch.source.sparkplug.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.tahu.protobuf.SparkplugBProto.DataType;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload;
import org.eclipse.tahu.protobuf.SparkplugBProto.Payload.Metric;
import org.modewatch.api.input.Reading;

/** A node or device from its birth on. It reports only what changes, so each sample repeats the values that stand. */
final class Machine {
    private static final Pattern HOUSEKEEPING = Pattern.compile("bdSeq|(Node Control|Device Control|Properties)/.*");

    private final String key;
    private final Map<Long, String> aliases = new HashMap<>();
    private final Map<String, DataType> types = new HashMap<>();
    private final Map<String, Double> values = new LinkedHashMap<>();

    /** Of the last sample, in milliseconds; 0 if none had a time. */
    private long time;

    /**
     * What came of a message.
     *
     * @param faults why metrics were left out
     * @param outdated whether a metric was not in the birth
     */
    record Outcome(List<Reading> readings, Set<String> faults, boolean outdated) {}

    private record Change(String channel, long time, double value) {}

    Machine(String key, Payload birth) {
        this.key = key;
        Set<Long> ambiguous = new HashSet<>();
        for (Metric metric : birth.getMetricsList()) {
            if (metric.hasAlias() && aliases.put(metric.getAlias(), metric.getName()) != null) {
                ambiguous.add(metric.getAlias());
            }
            declare(metric.getName(), metric);
        }
        aliases.keySet().removeAll(ambiguous);
    }

    /** Takes the values of the birth, which make one sample however old they are. */
    Outcome born(Payload birth) {
        Changes changes = new Changes();
        birth.getMetricsList().forEach(metric -> changes.add(metric.getName(), metric, birth.getTimestamp()));
        changes.found.forEach(change -> values.put(change.channel, change.value));
        time = birth.hasTimestamp()
                ? birth.getTimestamp()
                : changes.found.stream().mapToLong(Change::time).max().orElse(0);
        return new Outcome(sample(), changes.faults, false);
    }

    /** Takes data, which make one sample, and a further one whenever a metric comes again. */
    Outcome update(Payload data) {
        Changes changes = new Changes();
        data.getMetricsList().forEach(metric -> changes.identify(metric, data.getTimestamp()));
        changes.found.sort(Comparator.comparingLong(Change::time));
        List<Reading> readings = new ArrayList<>();
        Set<String> round = new HashSet<>();
        for (Change change : changes.found) {
            if (round.contains(change.channel)) {
                readings.addAll(sample());
                round.clear();
            }
            round.add(change.channel);
            values.put(change.channel, change.value);
            time = change.time < time ? data.getTimestamp() : change.time; // a slow tag must not turn time back
        }
        if (!round.isEmpty()) {
            readings.addAll(sample());
        }
        return new Outcome(readings, changes.faults, changes.outdated);
    }

    /** Returns a sample of missing values. A node's death was written when it connected, so its time tells nothing. */
    List<Reading> die() {
        values.replaceAll((channel, value) -> Double.NaN);
        time += time == 0 ? 0 : 1;
        return sample();
    }

    private List<Reading> sample() {
        return values.isEmpty()
                ? List.of()
                : List.of(new Reading(key, time == 0 ? null : Instant.ofEpochMilli(time), values, false));
    }

    private void declare(String name, Metric metric) {
        DataType type = Values.typeOf(metric);
        types.put(name, type);
        if (Values.isNumeric(type)
                && !name.isEmpty()
                && !HOUSEKEEPING.matcher(name).matches()) {
            values.put(name, Double.NaN);
        } else if (!metric.getTemplateValue().getIsDefinition()) {
            metric.getTemplateValue()
                    .getMetricsList()
                    .forEach(member -> declare(name + "/" + member.getName(), member));
        }
    }

    /** Collects the changes in one message. */
    private final class Changes {
        final List<Change> found = new ArrayList<>();
        final Set<String> faults = new LinkedHashSet<>();
        boolean outdated;

        void identify(Metric metric, long usualTime) {
            String aliased = metric.hasAlias() ? aliases.get(metric.getAlias()) : null;
            String name = metric.getName().isEmpty() ? aliased : metric.getName();
            if (name == null) {
                undeclared("the alias " + Long.toUnsignedString(metric.getAlias()) + " is unknown");
            } else if (aliased != null && !aliased.equals(name)) {
                undeclared("'" + name + "' has the alias of '" + aliased + "'");
            } else if (metric.getIsHistorical()) {
                faults.add("historical values are not used");
            } else {
                add(name, metric, usualTime);
            }
        }

        void add(String name, Metric metric, long usualTime) {
            DataType type = types.get(name);
            long at = metric.hasTimestamp() ? metric.getTimestamp() : usualTime;
            boolean usable = Values.isUsable(metric);
            if (type == null || (metric.getDatatype() != 0 && Values.typeOf(metric) != type)) {
                undeclared("'" + name + "' is not in the birth" + (type == null ? "" : " with this type"));
            } else if (values.containsKey(name)) {
                OptionalDouble value = usable ? Values.of(metric, type) : OptionalDouble.of(Double.NaN);
                if (value.isEmpty()) {
                    faults.add("the value of '" + name + "' is no " + type);
                }
                found.add(new Change(name, at, value.orElse(Double.NaN)));
            } else if (type == DataType.Template && !usable) {
                values.keySet().stream()
                        .filter(member -> member.startsWith(name + "/"))
                        .forEach(member -> found.add(new Change(member, at, Double.NaN)));
            } else if (!metric.getTemplateValue().getIsDefinition()) {
                metric.getTemplateValue()
                        .getMetricsList()
                        .forEach(member -> add(name + "/" + member.getName(), member, at));
            }
        }

        private void undeclared(String fault) {
            faults.add(fault);
            outdated = true;
        }
    }
}
