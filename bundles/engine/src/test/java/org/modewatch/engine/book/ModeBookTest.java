package org.modewatch.engine.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.modewatch.api.output.Event.Difference;
import org.modewatch.api.output.Event.Difference.Aspect;

class ModeBookTest {
    private final ModeBook book = new ModeBook(1);

    @Test
    void countsVisitsDwellAndSuccessorsBeyondTheOpenSegments() {
        int a = book.found();
        int b = book.found();
        int c = book.found();
        for (int round = 0; round < 300; round++) {
            visit(a, 10);
            visit(round % 3 == 0 ? c : b, 30);
        }
        Usage usage = book.modes().get(0).usage();
        assertThat(usage.visits()).isEqualTo(300);
        assertThat(usage.meanDwell()).isEqualTo(10);
        assertThat(usage.successors()).isEqualTo(Map.of(b, 200L, c, 100L));
        assertThat(usage.likelyNext()).contains(b);
        assertThat(book.modes().get(2).usage().samples()).isEqualTo(3000);
    }

    @Test
    void examplesHoldOnlySamplesOfTheirModeHoweverLateAChangeIsFound() {
        Random random = new Random(2);
        List<Integer> ids = List.of(book.found(), book.found(), book.found());
        for (int visit = 0; visit < 40; visit++) {
            int id = ids.get(visit % 3);
            long start = book.history().end();
            add(id, 1 + random.nextInt(5000));
            book.enter(id, start);
            for (KnownMode mode : book.modes()) {
                assertThat(mode.examples().stream().flatMap(Stretch::samples))
                        .allMatch(sample -> sample[0] == mode.id());
            }
            add(id, random.nextInt(3000));
        }
        assertThat(book.modes()).allMatch(mode -> !mode.examples().isEmpty());
    }

    @Test
    void aMergeJoinsStatisticsAndKeepsTheName() {
        int a = book.found();
        int b = book.found();
        visit(a, 10);
        visit(b, 20);
        book.endRecording();
        book.name(b, "cavitation");
        book.merge(b, a);
        assertThat(book.modes()).singleElement().satisfies(mode -> {
            assertThat(mode.name()).isEqualTo("cavitation");
            assertThat(mode.usage().samples()).isEqualTo(30);
            assertThat(mode.usage().visits()).isEqualTo(1);
            assertThat(mode.usage().successors()).isEmpty();
        });
    }

    @Test
    void aFullBookDropsTheStalestUnnamedModeAndNeverReusesItsId() {
        for (int i = 0; i < ModeBook.MOST_MODES; i++) {
            visit(book.found(), 1);
        }
        book.name(1, "idle");
        visit(2, 1);
        assertThat(book.found()).isEqualTo(ModeBook.MOST_MODES + 1);
        assertThat(book.modes())
                .extracting(KnownMode::id)
                .hasSize(ModeBook.MOST_MODES)
                .startsWith(1, 2, 4);
    }

    @Test
    void theLongestOfManyShortVisitsAreTheExamples() {
        List<Integer> ids = List.of(book.found(), book.found());
        for (int visit = 0; visit < 3000; visit++) {
            visit(ids.get(visit % 2), visit % 500 == 100 ? 20 + visit / 500 : 1 + visit % 7);
        }
        assertThat(book.modes().get(0).examples()).extracting(Stretch::length).containsExactly(25, 24, 23, 22);
    }

    @Test
    void theReasonForAChangeIsWorkedOutAgainOnlyWhenAnExampleChanges() {
        int low = book.found();
        int high = book.found();
        for (int round = 0; round < 4; round++) {
            visit(low, 10);
            visit(high, 10);
        }
        visit(low, 10);
        List<Difference> first = enter(low, high);
        visit(low, 10);
        assertThat(enter(low, high)).isSameAs(first).containsExactly(new Difference("x", Aspect.LEVEL, low, high));

        visit(low, 1);
        add(-50, 5000);
        assertThat(enter(low, high)).singleElement().matches(why -> why.from() == -50);
    }

    private List<Difference> enter(int previous, int id) {
        long start = book.history().end();
        visit(id, 1);
        return book.differences(previous, id, start, List.of("x"));
    }

    private void visit(int id, int length) {
        long start = book.history().end();
        add(id, 1);
        book.enter(id, start);
        add(id, length - 1);
    }

    private void add(double value, int count) {
        for (int i = 0; i < count; i++) {
            book.add(new double[] {value});
        }
    }
}
