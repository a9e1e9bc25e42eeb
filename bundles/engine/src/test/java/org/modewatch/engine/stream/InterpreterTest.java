package org.modewatch.engine.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.modewatch.api.output.Event;
import org.modewatch.engine.book.ModeBook;

class InterpreterTest {
    @Test
    void justTheFirstEventOfAModeIsNewEvenIfARevisionFoundedIt() {
        List<Event.Detail> events = new ArrayList<>();
        ModeBook book = new ModeBook(1);
        Recipe recipe = LevelDetector.recipe(5);
        Engagement engagement = new Engagement(recipe.createBlank(new Outline(List.of("x"), () -> 1)), recipe, 1);
        Interpreter findings = new Interpreter(
                List.of("x"), book, engagement, new Status(), recipe.watch(1, events::add), events::add);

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
}
