package org.modewatch.engine.service;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * How a pipeline is doing.
 *
 * @param reason why it is waiting or failed; otherwise empty
 * @param detector the name of the detector in use
 * @param stages each stage ({@code source}, {@code detector}, {@code sinks.0}, ...) as "plugin key=value ...", without secrets
 * @param overrides the stages that were swapped, and so differ from the configuration
 * @param shadow the candidate that runs beside it, or empty
 * @param samples all that were processed, across restarts
 * @param keys the number of streams
 * @param backlog samples that were read and wait to be processed
 * @param rejected rows left out since the process started: malformed ones, and those of keys past the limit
 * @param faults how often it has failed since the process started
 * @param warnings the last few things that went wrong and were coped with, oldest first
 */
public record PipelineStatus(
        String name,
        State state,
        String reason,
        String detector,
        Map<String, String> stages,
        Set<String> overrides,
        String shadow,
        long samples,
        int keys,
        long backlog,
        long rejected,
        long faults,
        List<String> warnings) {

    /** Returns it as the shell and the web API give it to programs. */
    public ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("name", name)
                .put("state", state.toString())
                .put("reason", reason)
                .put("detector", detector);
        stages.forEach(json.putObject("stages")::put);
        new TreeSet<>(overrides).forEach(json.putArray("overrides")::add);
        json.put("shadow", shadow)
                .put("samples", samples)
                .put("keys", keys)
                .put("backlog", backlog)
                .put("rejected", rejected)
                .put("faults", faults);
        warnings.forEach(json.putArray("warnings")::add);
        return json;
    }

    public enum State {
        /** Its state is being loaded, or its source has yet to begin. */
        STARTING,
        RUNNING,
        /** A plugin that it needs is not installed. Input is held back until it is. */
        WAITING,
        /** Something threw, hung or could not be written. It goes back to its last checkpoint and tries again. */
        FAILED,
        /** Its source has ended, and everything is processed. */
        FINISHED,
        STOPPED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
