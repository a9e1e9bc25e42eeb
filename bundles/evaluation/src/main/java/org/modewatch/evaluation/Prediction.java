package org.modewatch.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modewatch.api.output.Event;
import org.modewatch.api.output.Labels;
import org.modewatch.engine.book.Segments;
import org.modewatch.engine.sample.Samples;
import org.modewatch.engine.stream.Recipe;
import org.modewatch.engine.stream.StreamOutput;
import org.modewatch.engine.stream.StreamProcessor;

/**
 * What a detector made of a recording, sample by sample, as in the labels file of {@code detect}.
 *
 * @param revised the final labels
 */
public record Prediction(int[] live, int[] revised, boolean[] steady, List<Event> events) {
    /** Runs a recipe over samples, from no knowledge. */
    public static Prediction of(Recipe recipe, Samples samples) {
        int size = samples.size();
        Prediction prediction = new Prediction(new int[size], new int[size], new boolean[size], new ArrayList<>());
        StreamProcessor stream =
                new StreamProcessor("evaluate", Event.DEFAULT_KEY, samples.channels(), recipe, new StreamOutput() {
                    @Override
                    public void event(Event event) {
                        prediction.events.add(event);
                    }

                    @Override
                    public void labels(Labels run) {
                        int from = (int) run.from();
                        Arrays.fill(prediction.live, from, from + run.count(), run.live());
                        Arrays.fill(prediction.steady, from, from + run.count(), run.steady());
                    }
                });
        stream.process(samples, 0, size);
        stream.finish();
        Segments segments = new Segments();
        prediction.events.forEach(event -> segments.apply(event.detail()));
        segments.between(0, size)
                .forEach(part -> Arrays.fill(prediction.revised, (int) part.start(), (int) part.end(), part.mode()));
        return prediction;
    }
}
