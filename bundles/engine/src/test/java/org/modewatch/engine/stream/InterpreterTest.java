package org.modewatch.engine.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.modewatch.api.output.Event;
import org.modewatch.engine.book.ModeBook;

class InterpreterTest {
    private final List<Event.Detail> events = new ArrayList<>();
    private final ModeBook book = new ModeBook(1);
    private final Recipe recipe = LevelDetector.recipe(5);
    private final Engagement engagement =
            new Engagement(recipe.createBlank(new Outline(List.of("x"), () -> 1)), recipe, 1);
    private final Interpreter findings =
            new Interpreter(List.of("x"), book, engagement, new Status(), recipe.watch(1, events::add), events::add);

    @Test
    void justTheFirstEventOfAModeIsNewEvenIfARevisionFoundedIt() {
        Random random = new Random(1);
        for (int index = 0; index < 300; index++) {
            book.add(new double[] {index});
            long position = engagement.timeline.advance(index);
            if (random.nextBoolean()) {
                findings.settle(1 + random.nextInt(30), position);
            } else {
                findings.revise(position / 2, position / 2, 1 + random.nextInt(30));
            }
        }

        List<Integer> seen = new ArrayList<>();
        for (Event.Detail event : events) {
            if (event instanceof Event.Mode settled) {
                assertThat(settled.isNew()).isEqualTo(!seen.contains(settled.mode()));
                seen.add(settled.mode());
            }
        }
        assertThat(seen).hasSizeGreaterThan(100);
    }

    @Test
    void aDetectorLearnsWhichOfItsModesAreNamed() {
        book.add(new double[] {0});
        findings.settle(7, engagement.timeline.advance(0));
        assertThat(findings.isNamed(7)).isFalse();

        book.name(1, "idle");
        assertThat(findings.isNamed(7)).isTrue();
        assertThat(findings.isNamed(1)).isFalse();
    }
}
