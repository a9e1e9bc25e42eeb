package org.modewatch.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void writeFiles() throws IOException {
        Files.writeString(folder.resolve("good.csv"), "x,y\n1,2\n3,4\n5,6\n");
        Files.writeString(folder.resolve("word.csv"), "x,y\n1,2\n3,oops\n");
        Files.writeString(folder.resolve("ragged.csv"), "x,y\n1,2\n3,4,5\n");
        Files.writeString(folder.resolve("header.csv"), "x,y\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            detect @absent.csv                                         | absent.csv: no such file
            detect @word.csv                                           | word.csv, line 3: 'oops' in column 'y' is not a number
            detect @ragged.csv                                         | ragged.csv, line 3:
            detect @header.csv                                         | header.csv: there are no samples
            detect @good.csv --detector ecm                            | unknown detector 'ecm'; did you mean 'emc'?
            detect @good.csv --detector emc --set detector.ordr=2      | unknown setting 'ordr'; did you mean 'order'?
            detect @good.csv --set detektor.order=2                    | did you mean 'detector'?
            detect @good.csv --detector emc --set detector.beta=7      | detector.beta must be a number from 0 to
            detect @good.csv --detector emc --set detector.order=1.5   | detector.order must be a whole number
            detect @good.csv --detector emc --set detector.order=9 --set symbolizer.alphabet=27 | order 9
            detect @good.csv --detector emc --symbolizer categorical --set symbolizer.alphabet=2 | good.csv, line 4:
            detect @good.csv --time when                               | unknown column 'when'. Known: x, y
            detect @good.csv --ignore x,y                              | no column is left
            detect @good.csv --labels @good.csv                        | would overwrite the input
            detect @good.csv --store @good.csv                         | good.csv
            detect @good.csv --detector emc --train @absent.csv        | no such file to train on
            detect @good.csv --lables x                                | did you mean --labels?
            describe helinger                                          | did you mean 'hellinger'?
            """)
    void endsWithStatusTwoAndOneLine(String command, String cause) {
        Object[] words = Arrays.stream(command.split(" ", -1))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray();
        Modewatch.Result result = Modewatch.run(words);

        assertThat(result.err()).hasLineCount(1).startsWith("modewatch: ").contains(cause);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
    }
}
