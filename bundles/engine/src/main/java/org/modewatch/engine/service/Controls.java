package org.modewatch.engine.service;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modewatch.api.BadInputException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What an operator can ask of a pipeline. A call returns once its effect is stored. If it cannot be done, nothing has
 * changed, and it throws {@link BadInputException} with the reason.
 *
 * <p>A {@code key} picks a stream, and may be null where the pipeline has just one. A {@code stage} is
 * {@code symbolizer}, {@code detector}, {@code metric}, {@code metachange}, {@code store}, {@code sink} (the only one,
 * or the only one of that plugin) or {@code sinks.N}. The plugin {@code none} removes a sink or metachange stage.
 */
@ProviderType
public interface Controls {
    /** Returns the keys of the streams, sorted. */
    List<String> keys();

    StreamStatus stream(@Nullable String key);

    /** Sums up every stream, sorted by key. Throws {@link UnavailableException} rather than wait for a fault to end. */
    List<StreamSummary> summaries();

    /** Returns a stream's latest samples and segments. Throws {@link UnavailableException} as {@link #summaries} does. */
    RecentPast recentPast(@Nullable String key);

    /** Names a mode; an empty name takes the name away. */
    void name(@Nullable String key, int id, String name);

    /** Makes two modes one. It has the lower id, and that mode's name if it had one. */
    void merge(@Nullable String key, int first, int second);

    /** Drops a mode. If the machine returns to it, it is new. */
    void forget(@Nullable String key, int id);

    /** Allows or forbids new modes, in one stream or, if the key is null, in all present and future ones. */
    void learn(@Nullable String key, boolean on);

    /** Replaces a stage, and returns sentences on what else had to change with it. */
    List<String> swap(String stage, String plugin, Map<String, String> settings);

    /** Undoes the last swap, and returns sentences on what is in use now. */
    List<String> rollback();

    /** Runs a symbolizer, detector or metric on the same samples with no output, in place of any earlier candidate. */
    List<String> shadow(String stage, String plugin, Map<String, String> settings);

    /** Ends the candidate's run. */
    void dropShadow();

    ShadowReport compare();

    /** Swaps the candidate in. */
    List<String> promote();

    /** Writes a stream's modes, with their names and examples, to a new file. */
    void exportModes(@Nullable String key, Path file);

    /** Gives a stream the modes of an exported one in place of its own. Named ones are given up only if {@code replace}. */
    void importModes(@Nullable String key, Path file, boolean replace);

    /** Writes a checkpoint and the overrides under {@code folder}, which can then serve as a home. */
    void backup(Path folder);
}
