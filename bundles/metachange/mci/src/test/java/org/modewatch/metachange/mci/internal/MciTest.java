package org.modewatch.metachange.mci.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewatch.api.Settings;
import org.modewatch.api.detect.Metachange;
import org.modewatch.api.detect.MetachangeFactory;
import org.modewatch.testkit.MetachangeContract;
import org.modewatch.testkit.Steps;

class MciTest extends MetachangeContract {
    @Override
    protected MetachangeFactory factory() {
        return new MciFactory();
    }

    @ParameterizedTest(name = "visits of {0}, steps of {1}")
    @CsvSource({"200, 5", "1000, 5", "500, 8"})
    void reportsTimingOrSizeAlone(int length, double size) {
        Steps steps = new Steps(1, 1).visits(10, VISIT, 5).visits(10, length, size);

        assertThat(steps.play(create(1), 1))
                .singleElement()
                .satisfies(alarm -> assertThat(alarm.position()).isBetween(10 * VISIT, 10 * VISIT + length + 100));
    }

    @Test
    void judgesALateChangeByItsTimingAlone() {
        Settings forgetful = Settings.of(Map.of("maxDelay", 200));
        Steps larger = new Steps(1, 1).visits(10, VISIT, 5).visits(10, VISIT, 15);

        assertThat(larger.play(factory().create(forgetful, 1), 300)).isEmpty();
        assertThat(broken(1).play(factory().create(forgetful, 1), 300)).hasSize(1);
    }

    @Test
    void givesTheReferenceRates() throws IOException {
        JsonNode example = new ObjectMapper()
                .readTree(getClass().getResourceAsStream("/reference.json"))
                .get("end_to_end");
        Metachange stage = factory()
                .create(
                        Settings.of(Map.of(
                                "window", example.get("h"),
                                "discount", example.get("r"),
                                "lambda", example.get("lambda"),
                                "threshold", 1e-12)),
                        1);
        List<Double> rates = new ArrayList<>();

        example.get("x").forEach(x -> stage.update(new double[] {x.asDouble()}, rates::add));
        example.get("change_points").forEach(t -> stage.change(example.get("x").size() - t.asLong(), rates::add));

        JsonNode sums = example.get("paper_mci");
        assertThat(rates).hasSameSizeAs(example.get("paper_mci_rate_at"));
        for (int i = 0; i < rates.size(); i++) {
            assertThat(rates.get(i))
                    .isCloseTo(example.get("paper_mci_rate").get(i).asDouble(), within(1e-9))
                    .isCloseTo(Math.abs(sums.get(i + 1).asDouble() / sums.get(i).asDouble() - 1), within(1e-9));
        }
    }
}
