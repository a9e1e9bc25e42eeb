package org.modewatch.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modewatch.api.Settings;
import org.modewatch.api.Stateful;
import org.modewatch.api.detect.Symbolizer;
import org.modewatch.api.detect.SymbolizerFactory;

/**
 * What every symbolizer must do. A plugin's test extends this class and supplies its {@link #factory}. The tests of saved
 * state are skipped unless the symbolizer is {@link Stateful}.
 */
public abstract class SymbolizerContract {
    /** Returns the factory under test. */
    protected abstract SymbolizerFactory factory();

    /** Returns the settings to test with. */
    protected Settings settings() {
        return Settings.DEFAULTS;
    }

    /** Returns a signal that deserves several symbols, with values of about the size of 1. */
    protected double[][] signal(long seed, int channels) {
        return Signals.regimes(seed, channels, 300, 2, 0, 1);
    }

    /** Returns a new symbolizer with the given {@code settings} that has learned from {@code samples}, if it learns. */
    protected final Symbolizer trained(Settings settings, double[][] samples) {
        Symbolizer symbolizer = factory().create(settings, samples[0].length);
        if (symbolizer.warmUp() > 0) {
            double[][] shared = Signals.copy(samples);
            symbolizer.learn(shared);
            assertThat(Arrays.deepEquals(shared, samples))
                    .as("learn() leaves its samples unchanged")
                    .isTrue();
        }
        return symbolizer;
    }

    /** Returns what the {@code symbolizer} answers to each sample, {@link Symbolizer#NONE} included. */
    protected static List<Integer> answers(Symbolizer symbolizer, double[][] signal) {
        return Arrays.stream(signal)
                .map(sample -> symbolizer.next(sample.clone()))
                .toList();
    }

    @ParameterizedTest(name = "{0} channels")
    @ValueSource(ints = {1, 3})
    protected void usesSeveralSymbols(int channels) {
        assertSeveralSymbols(signal(1, channels));
    }

    @ParameterizedTest(name = "times {0} plus {1}")
    @CsvSource({"1, 1e9", "1e-6, 0", "1e9, 0"})
    protected void copesWithAnyUnit(double scale, double offset) {
        assertSeveralSymbols(Signals.map(signal(1, 2), value -> value * scale + offset));
    }

    @Test
    protected void copesWithAStuckChannel() {
        assertSeveralSymbols(Signals.stuck(signal(1, 3), 0, 0.1));
    }

    @ParameterizedTest(name = "{0} samples of {1} channels")
    @CsvSource({"1, 1", "1, 3", "500, 1", "500, 3"})
    protected void learnsFromAConstant(int length, int channels) {
        Symbolizer symbolizer = trained(settings(), Signals.constant(channels, length, 0.1));

        assertThat(symbols(symbolizer, Signals.constant(channels, 1000, 0.1)))
                .as("symbols of a constant")
                .hasSize(1);
        symbolizer.interrupt();
        assertThat(symbols(symbolizer, signal(1, channels)))
                .as("symbols once it varies")
                .isNotEmpty();
    }

    @Test
    protected void givesOutliersASymbol() {
        Symbolizer symbolizer = trained(settings(), signal(1, 2));
        double[][] outliers = Signals.map(signal(2, 2), value -> Math.copySign(Double.MAX_VALUE, value));

        assertThat(symbols(symbolizer, outliers)).as("symbols of outliers").isNotEmpty();
    }

    @Test
    protected void repeatsItsSymbols() {
        Checks.same("symbols of a second run", run(signal(1, 2)), run(signal(1, 2)));
    }

    @Test
    protected void neitherChangesNorKeepsASample() {
        double[][] signal = signal(1, 2);
        Symbolizer symbolizer = trained(settings(), signal);
        List<Integer> answers = new ArrayList<>();

        Checks.lendEach(signal, sample -> answers.add(symbolizer.next(sample)));

        Checks.same("symbols when one array is reused", answers, run(signal));
    }

    @Test
    protected void forgetsRecentSamplesWhenInterrupted() {
        double[][] signal = signal(1, 2);
        Symbolizer symbolizer = trained(settings(), signal);
        List<Integer> expected = answers(symbolizer, signal);
        for (int begun = 0; begun < 3; begun++) {
            answers(symbolizer, Arrays.copyOf(signal, begun));

            symbolizer.interrupt();

            Checks.same("symbols after interrupt()", answers(symbolizer, signal), expected);
        }
    }

    @ParameterizedTest(name = "after {0} samples")
    @ValueSource(ints = {0, 1, 101})
    protected void goesOnAfterARestoreAsIfNothingHappened(int cut) {
        double[][] signal = signal(1, 2);
        List<Integer> expected = run(signal).subList(cut, signal.length);
        Symbolizer saved = trained(settings(), signal);
        answers(saved, Arrays.copyOf(signal, cut));

        Symbolizer restored = Checks.restore(create(2), Checks.save(saved));

        double[][] rest = Arrays.copyOfRange(signal, cut, signal.length);
        assertThat(restored.alphabet()).as("alphabet after a restore").isEqualTo(saved.alphabet());
        Checks.same("symbols after a restore", answers(restored, rest), expected);
        Checks.same("symbols after saving", answers(saved, rest), expected);
    }

    @Test
    protected void canBeRestoredBeforeItHasLearned() {
        double[][] signal = signal(1, 2);
        Symbolizer restored = Checks.restore(create(2), Checks.save(create(2)));
        if (restored.warmUp() > 0) {
            restored.learn(signal);
        }

        Checks.same("symbols after a restore", answers(restored, signal), run(signal));
    }

    @Test
    protected void keepsItsStateBounded() {
        Symbolizer symbolizer = trained(settings(), signal(1, 1));
        answers(symbolizer, signal(1, 1));
        byte[] early = Checks.save(symbolizer);

        for (int seed = 2; seed <= 10; seed++) {
            answers(symbolizer, signal(seed, 1));
        }

        Checks.bounded(early, Checks.save(symbolizer));
    }

    @Test
    protected void refusesUnreadableState() {
        Symbolizer symbolizer = trained(settings(), signal(1, 2));
        answers(symbolizer, signal(1, 2));

        Checks.refusesUnreadable(Checks.save(symbolizer), () -> create(2));
    }

    private Symbolizer create(int channels) {
        return factory().create(settings(), channels);
    }

    private List<Integer> run(double[][] signal) {
        return answers(trained(settings(), signal), signal);
    }

    private void assertSeveralSymbols(double[][] signal) {
        assertThat(symbols(trained(settings(), signal), signal))
                .as("symbols used")
                .hasSizeGreaterThan(1);
    }

    /** Returns the distinct symbols of a signal, having checked that they keep to the stride and the alphabet. */
    private static Set<Integer> symbols(Symbolizer symbolizer, double[][] signal) {
        int alphabet = symbolizer.alphabet();
        assertThat(symbolizer.stride()).as("stride").isPositive();
        Set<Integer> symbols = new TreeSet<>();
        int due = -1;
        for (int i = 0; i < signal.length; i++) {
            int answer = symbolizer.next(signal[i].clone());
            if (due >= 0 && (answer != Symbolizer.NONE) != (i == due)) {
                throw new AssertionError(
                        "by the stride a symbol is due at sample " + due + ", but " + i + " gave " + answer);
            }
            if (answer != Symbolizer.NONE) {
                symbols.add(answer);
                due = i + symbolizer.stride();
            }
        }
        int last = alphabet == 0 ? Integer.MAX_VALUE : alphabet - 1;
        assertThat(symbols).allSatisfy(symbol -> assertThat(symbol).as("symbol").isBetween(0, last));
        return symbols;
    }
}
