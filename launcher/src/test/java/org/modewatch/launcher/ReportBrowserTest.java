package org.modewatch.launcher;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Opens reports from disk in a browser that has no network. */
class ReportBrowserTest {
    private static final int ROWS = 3000;
    private static final String MARKUP = "<img src=x onerror=alert(1)>&amp";

    @TempDir
    Path folder;

    private Browser browser;

    @BeforeEach
    void startBrowser() {
        browser = Browser.start();
        browser.goOffline();
    }

    @AfterEach
    void leaveNoErrors() {
        if (browser != null) {
            try (Browser closing = browser) {
                assertThat(closing.consoleErrors()).isEmpty();
            }
        }
    }

    @Test
    void showsTheModesAndZooms() throws IOException {
        List<String> channels = IntStream.range(0, 12).mapToObj(c -> "tag" + c).toList();
        open(recording("pump.csv", channels, List.of("pump")));

        assertThat(browser.texts(".mode-card .chip-name")).containsExactly("mode 1", "mode 2");
        assertThat(browser.texts("[data-mode='2'] .apart li").get(0)).startsWith("tag11 is higher");
        assertThat(browser.texts(".transitions tbody tr")).hasSize(2);
        assertThat(browser.texts(".channel-name")).hasSize(6).startsWith("tag11");

        WebElement charts = browser.find(".pointer-layer");
        int quarter = charts.getSize().getWidth() / 4;
        new Actions(browser.driver())
                .moveToElement(charts, -quarter, 0)
                .clickAndHold()
                .moveByOffset(2 * quarter, 0)
                .release()
                .perform();
        assertShown(750, 2250);
        assertThat(Double.parseDouble(browser.texts(".reading").get(0))).isCloseTo(20, within(6.0));
        browser.find(".charts").sendKeys("+", Keys.ARROW_RIGHT);
        assertShown(1312, 2062);
        browser.find(".charts").sendKeys("0");
        assertShown(0, ROWS);
        browser.find("[data-mode='2'] button").click();
        assertShown(750, 2250);

        browser.find(".channel-controls button").click();
        assertThat(browser.texts(".channel-name")).containsExactlyInAnyOrderElementsOf(channels);
        browser.find(".timeline input").sendKeys("TAG7");
        assertThat(browser.texts(".channel-name")).containsExactly("tag7");
    }

    @Test
    void showsMarkupInNamesAsText() throws IOException {
        String column = "</script>" + MARKUP;
        open(recording(MARKUP + ".csv", List.of(column), List.of("a" + MARKUP, "b" + MARKUP)));

        assertThat(browser.driver().getTitle()).contains(MARKUP);
        assertThat(browser.find("h1").getText()).endsWith(MARKUP + ".csv");
        assertThat(browser.texts(".picker option")).hasSize(2).allMatch(text -> text.contains(MARKUP));
        browser.findAll(".picker option").get(1).click();
        assertThat(browser.texts(".channel-name")).containsExactly(column);
        assertThat(browser.texts(".mode-card .description")).hasSize(2).allMatch(text -> text.contains(column));
        assertThat(browser.texts(".apart strong")).containsOnly(column);
        assertThat(browser.texts(".events .why")).isNotEmpty().allMatch(text -> text.contains(column));
        assertThat(browser.findAll("img")).isEmpty();
    }

    @Test
    void showsARecordingOfThreeSamples() throws IOException {
        open(Files.writeString(folder.resolve("short.csv"), "machine,flow\npump,1.5\npump,2.5\npump,2.0\n"));

        assertThat(browser.find(".summary").getText()).contains("0 changes", "3 samples");
        assertThat(browser.texts(".channel-name")).containsExactly("flow");
    }

    private void open(Path recording) {
        Path report = folder.resolve("report.html");
        Modewatch.run("detect", recording, "--key", "machine", "--report", report)
                .succeeded();
        browser.open(report.toUri().toString());
        browser.find(".channel canvas");
    }

    private void assertShown(int from, int end) {
        WebElement timeline = browser.find(".timeline");
        assertThat(Double.valueOf(timeline.getDomAttribute("data-from"))).isCloseTo(from, within(30.0));
        assertThat(Double.valueOf(timeline.getDomAttribute("data-end"))).isCloseTo(end, within(30.0));
    }

    /** Noise, but for the last channel, which is higher in the middle third. */
    private Path recording(String name, List<String> channels, List<String> keys) throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("machine," + String.join(",", channels)));
        for (String key : keys) {
            for (int row = 0; row < ROWS; row++) {
                double[] values = channels.stream()
                        .mapToDouble(c -> random.nextGaussian())
                        .toArray();
                values[values.length - 1] += row * 3 / ROWS == 1 ? 20 : 0;
                lines.add(Arrays.stream(values).mapToObj(Double::toString).collect(joining(",", key + ",", "")));
            }
        }
        return Files.write(folder.resolve(name), lines);
    }
}
