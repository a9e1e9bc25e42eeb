package org.modewatch.launcher;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Drives the dashboard of one real service in Chromium. Each test has a pipeline of its own. */
class DashboardBrowserTest {
    private static final String CONFIG = """
            web: {port: 0}
            pipelines:
              press:
                source: {type: file, path: press.csv, follow: true, key: unit}
              mill:
                source: {type: file, path: mill.csv, follow: true}
              fans:
                source: {type: file, path: fans.csv, follow: true, key: unit}
            """;
    private static final String COLUMN = "<img src=x onerror=alert(1)>";
    private static final String KEY = "<b>Süd</b> 1/2?a=b&c#d%+";
    private static final String NAME = "<i>idle</i> & \"cold\"";
    private static final String KEYS = "td.of-stream";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Service service;
    private static String address;

    private final Machine machine = new Machine(1);

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start();
        service = new Service(folder, CONFIG);
        service.feed("press.csv", "unit," + COLUMN + "\n");
        service.feed("mill.csv", "x\n");
        service.feed("fans.csv", "unit,x\n");
        address = service.start().url().toString();
    }

    @AfterAll
    static void stop() {
        if (service != null) {
            service.close();
        }
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void aModeChangeArrivesWhileAModeIsBeingNamedAndMarkupStaysText() throws IOException {
        open(address + "#/pipelines/press");
        awaitText("#streams", "No samples yet");
        service.feed("press.csv", keyed(KEY, machine.rows("A")));
        awaitText("td.of-mode", "mode 1");
        assertThat(browser.texts(KEYS)).containsExactly(KEY);
        assertNoMarkup();

        browser.find(KEYS + " a").click();
        awaitText(".channel-name", COLUMN);
        press("Rename");
        focused().sendKeys(NAME.substring(0, 5));
        service.feed("press.csv", keyed(KEY, machine.rows("B")));
        awaitText("#current-mode", "mode 2");
        focused().sendKeys(NAME.substring(5), Keys.ENTER);
        awaitText(".mode-card h3", NAME);
        assertThat(service.shell("mw:modes press").succeeded()).contains(NAME);
        assertNoMarkup();

        press("Merge…");
        focused().sendKeys("2", Keys.TAB, Keys.ENTER);
        awaitText("#current-mode", NAME);
        browser.find("#learning").click();
        service.awaitStatus("press", "learning", false);

        browser.driver().navigate().refresh();
        awaitText("h1", KEY);
        browser.find("#trail a").click();
        awaitText("h1", "Overview");
        browser.open(address + "#/?q=press");
        awaitText("td.of-mode", NAME);
        assertNoMarkup();
        assertThat(browser.consoleErrors()).isEmpty();
    }

    @Test
    void aDetectorIsTriedPromotedSwappedAndRolledBack() throws IOException {
        service.feed("mill.csv", machine.rows("A"));
        service.awaitStatus("mill", "samples", Machine.VISIT);
        open(address + "#/pipelines/mill");
        browser.find("#plugin option[value=emc]").click();
        WebElement order = browser.find("#setting-order");
        order.clear();
        order.sendKeys("2");
        service.feed("mill.csv", machine.rows("B"));
        awaitText(".readings", "12,000");
        focused().sendKeys(Keys.ENTER);
        awaitText("#shadow", "emc order=2");
        service.feed("mill.csv", machine.rows("A"));
        awaitText("#shadow", "agreement over 6,000 samples");
        assertThat(service.status("mill").path("detector").asText()).isEqualTo("auto");

        press("Promote");
        awaitText("[data-stage=detector]", "order=2");
        browser.find("#plugin option[value=smdl]").click();
        press("Swap now");
        awaitText("[data-stage=detector]", "smdl");
        assertThat(service.status("mill").path("detector").asText()).isEqualTo("smdl");
        press("Roll back last swap");
        awaitText("[data-stage=detector]", "emc");
        assertThat(browser.consoleErrors()).isEmpty();
    }

    @Test
    void aThousandKeysArePagedSortedAndSearched() throws IOException {
        service.feed(
                "fans.csv",
                IntStream.range(0, 3000)
                        .mapToObj(i -> "fan-" + (i % 1000 + 1) + "," + i % 7 + "\n")
                        .collect(joining()));
        open(address + "#/pipelines/fans");
        awaitText(".range", "1–10 of 1,000");
        awaitText(".tally", "1,000 warming up");
        press("Next");
        assertThat(browser.texts(KEYS)).hasSize(10).startsWith("fan-11");
        press("Stream");
        assertThat(browser.texts(KEYS)).startsWith("fan-1000", "fan-999");

        browser.find("input[type=search]").sendKeys("FAN-10 warming");
        assertThat(browser.texts(KEYS)).startsWith("fan-1000", "fan-109");
        browser.driver().navigate().refresh();
        awaitText(".range", "1–10 of 12");
        assertThat(browser.texts(KEYS)).startsWith("fan-1000");
        assertThat(browser.consoleErrors()).isEmpty();
    }

    /** It has a browser of its own, since refused and broken requests are errors on the console. */
    @Test
    void theTokenIsAskedForAndALostConnectionIsShown(@TempDir Path other) throws IOException {
        String token = "a-token-for-this-test-only";
        String config = "web: {port: 0, token: %s}\npipelines: {pump: {source: {type: simulator, rate: 10}}}";
        try (Browser visitor = Browser.start();
                Service guarded = new Service(other, config.formatted(token)).start()) {
            visitor.open(guarded.url().toString());
            visitor.find("#token").sendKeys("wrong", Keys.ENTER);
            assertThat(visitor.find("dialog .outcome.bad").getText()).isNotBlank();
            visitor.find("#token").sendKeys(token, Keys.ENTER);
            assertThat(visitor.find(".pipeline-card h2").getText()).isEqualTo("pump");

            guarded.kill();
            assertThat(visitor.find("#lost:not([hidden])").getText()).contains("connection to the service is lost");
            assertThat(visitor.texts(".pipeline-card h2")).containsExactly("pump");
        }
    }

    /** By way of a blank page, since an address that differs only after # loads nothing anew. */
    private static void open(String page) {
        browser.open("about:blank");
        browser.open(page);
    }

    private static void press(String label) {
        browser.driver().findElement(By.xpath("//button[.='" + label + "']")).click();
    }

    private static WebElement focused() {
        return browser.driver().switchTo().activeElement();
    }

    private static void awaitText(String selector, String text) {
        browser.eventually(() -> assertThat(browser.texts(selector)).anyMatch(shown -> shown.contains(text)));
    }

    private static void assertNoMarkup() {
        assertThat(browser.findAll(":is(main, nav) :is(img, b, i)")).isEmpty();
    }

    private static String keyed(String key, String rows) {
        return rows.lines().map(row -> key + "," + row + "\n").collect(joining());
    }
}
