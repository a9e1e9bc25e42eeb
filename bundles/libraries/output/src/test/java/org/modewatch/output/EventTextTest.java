package org.modewatch.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.modewatch.api.output.Event;

class EventTextTest {
    private static final List<Event.Difference> WHY = List.of(
            new Event.Difference("=a", Event.Difference.Aspect.LEVEL, 12.1, 30),
            new Event.Difference("b", Event.Difference.Aspect.RHYTHM, 20, 8.5));
    private static final Map<Event.Detail, String> FURTHER_FIELDS = Map.of(
            new Event.Drift(2),
            ",'mode':2",
            new Event.Mode(2, "a\nb", true, 5, 1, WHY),
            ",'mode':2,'name':'a\\nb','new':true,'start':5,'previous':1,'why':[{'channel':'=a','aspect':'level','from':12.1,'to':30.0},"
                    + "{'channel':'b','aspect':'rhythm','from':20.0,'to':8.5}]",
            new Event.Mode(1, "a", true, 0, 0, List.of()),
            ",'mode':1,'name':'a','new':true,'start':0,'previous':0,'why':[]",
            new Event.Revision(3, 4, 2, 0),
            ",'from':3,'to':4,'mode':2",
            new Event.Revision(3, 4, 2, 6),
            ",'from':3,'to':4,'mode':2,'merged':6",
            new Event.Metachange(0.5),
            ",'score':0.5",
            new Event.Gap(3, 4),
            ",'from':3,'to':4",
            new Event.Swap("detector", "emc"),
            ",'stage':'detector','plugin':'emc'",
            () -> "future",
            "");

    @Test
    void jsonHasTheFieldsOfEachType() {
        FURTHER_FIELDS.forEach((detail, further) -> assertThat(
                        EventJson.of(new Event("p", "k", 1, 9, null, detail)).replace('"', '\''))
                .isEqualTo("{'id':'p/k/1','type':'" + detail.type() + "','pipeline':'p','key':'k','index':9" + further
                        + "}"));
    }

    @Test
    void csvHasAColumnForEveryField() {
        for (Event.Detail detail : FURTHER_FIELDS.keySet()) {
            assertThat(EventFields.NAMES)
                    .containsAll(EventFields.of(new Event("p", "k", 1, 9, Instant.EPOCH, detail))
                            .keySet());
        }
        assertThat(EventCsv.line(new Event("p", "k", 1, 9, Instant.EPOCH, new Event.Drift(2))))
                .isEqualTo("p/k/1,drift,p,k,9,1970-01-01T00:00:00Z,2,,,,,,,,,,,,\n");
    }

    @Test
    void reasonsAreShortAndSafeInATable() {
        assertThat(Reasons.brief(WHY)).isEqualTo("=a higher, b faster");
        assertThat(EventCsv.line(new Event("p", "k", 1, 9, null, new Event.Mode(2, "a", true, 5, 1, WHY))))
                .contains(",1,\"'=a higher (12.1 to 30), b faster (20 to 8.5)\",");
    }

    @Test
    void textCannotBecomeAFormula() {
        assertThat(Csv.line("=1+1", "+a", "-a", "@a", " =a", -1.5, "a-b", null))
                .isEqualTo("'=1+1,'+a,'-a,'@a,' =a,-1.5,a-b,\n");
        assertThat(Csv.line("a;=1", "a,\"b\"", "\ta")).isEqualTo("\"a;=1\",\"a,\"\"b\"\"\",\"'\ta\"\n");
    }

    @Test
    void textCannotSteerATerminal() {
        assertThat(Terminal.safe("\033[2J\r\n\233" + (char) 0x202E + "é°")).isEqualTo("?[2J????é°");
    }
}
