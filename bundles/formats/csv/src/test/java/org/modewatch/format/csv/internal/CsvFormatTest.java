package org.modewatch.format.csv.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modewatch.api.BadInputException;

/** In the tables, ~ is a line end and ^ stands between the cells that were read. */
class CsvFormatTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a,b                                               => a^b
            a,b~1,2~~3,4~~                                    => a^b~1^2~3^4
            sep=;~a,x;b~1;2                                   => a,x^b~1^2
            a|b~1,5|2                                         => a^b~1.5^2
            a, "b, c" ~1, "2"                                 => a^b, c~1^2
            t,"b~c"~1,"x""~y"                                 => t^b~c~1^x"~y
            5" pipe;b~1;2                                     => 5" pipe^b~1^2
            `   a    b~   1  2,5`                             => a^b~1^2.5
            Flow rate   Oil temp~1   2                        => Flow rate^Oil temp~1^2
            d t v~2024-01-02 10:00:00 1                       => d^t^v~2024-01-02^10:00:00^1
            time v~2024-01-02 10:00:00 1                      => time^v~2024-01-02 10:00:00^1
            1,5 200,5~2,5 3                                   => ^~1.5^200.5~2.5^3
            1,2~3,4                                           => ^~1^2~3^4
            A,1~B,2                                           => ^~A^1~B^2
            NaN,NaN~Bad,1~3,4                                 => ^~NaN^NaN~Bad^1~3^4
            Plant 7~1.5,2.5                                   => ^~1.5^2.5
            "a","b"~"1",2,3                                   => ^a^b~1^2^3
            a,b~1,2,~3,4,                                     => a^b~1^2~3^4
            a,b,~1,2                                          => a^b~1^2
            a,,a,~1,2,3,~1,2,3                                => a^^a^~1^2^3^~1^2^3^
            ,0,1~0,1.5,2.5                                    => ^0^1~0^1.5^2.5
            time,1,2~0,5,6                                    => time^1^2~0^5^6
            Report;;~2024-01-02;;~Rate;100;~;;~t;a;b~0;1;2~;; => t^a^b~0^1^2
            Site,North~Rate,100~x,y~1,2                       => x^y~1^2
            Site,North~Rate,100~~tag,v~A,2                    => tag^v~A^2
            Details,Values,~time,a,b~1,2,3                    => time^a^b~1^2^3
            My plant report~a b c~1 2 3                       => a^b^c~1^2^3
            `# by "x~# a,b~1,2~# note, this~3,4`              => a^b~1^2~3^4
            `# a b~# s bar~1 2`                               => a^b~1^2
            `# note~1,2`                                      => ^~1^2
            `#,a~1,2`                                         => #^a~1^2
            a,b~#N/A,1~2,3~#DIV/0!,4                          => a^b~#N/A^1~2^3~#DIV/0!^4
            tag,v~A,1~#1 pump,2                               => tag^v~A^1~#1 pump^2
            t,p,n~s,bar,1/min~0,1,2                           => t^p^n~0^1^2
            time,p~,[furlong]~10:00,1                         => time^p~10:00^1
            TOA5,x,12~TIMESTAMP,RECORD,T~TS,RN,Deg C~,,Avg~2024-01-02 10:00,0,1 => TIMESTAMP^RECORD^T~2024-01-02 10:00^0^1
            a,b~NaN,Bad~,~-,-~1,2                             => a^b~NaN^Bad~^~-^-~1^2
            a,b~Unit Down,Unit Down~1,2                       => a^b~Unit Down^Unit Down~1^2
            a,b~Bad,Unit Down~1,2                             => a^b~Bad^Unit Down~1^2
            a,b~Bad,~1,2                                      => a^b~Bad^~1^2
            tag,v~A,1~B,Unit Down~A,2                         => tag^v~A^1~B^Unit Down~A^2
            tag,v~A,Unit Down~B,2                             => tag^v~A^Unit Down~B^2
            time;tag;v;q~10:00;A;;Bad~10:01;A;1,5;Good        => time^tag^v^q~10:00^A^^Bad~10:01^A^1.5^Good
            pump,fan~ON,OFF~OFF,ON                            => pump^fan~ON^OFF~OFF^ON
            x,y~a,b~c,d                                       => x^y~a^b~c^d
            symbol~m~s~~g~~                                   => symbol~m~s~~g
            state~Mode 1~Mode 2~Mode 1                        => state~Mode 1~Mode 2~Mode 1
            tag v~A 1,5~B 2,5                                 => tag^v~A^1.5~B^2.5
            time,a~,-~10:00,1                                 => time^a~10:00^1
            A,Bad~B,1                                         => ^~A^Bad~B^1
            Delta;0,1;~X;U;Comment~0;1,5~1;2;hi               => X^U^Comment~0^1.5^~1^2^hi
            x-axis,1,2~second,Volt,Volt~0,3,4                 => x-axis^1^2~0^3^4
            a~b~a~c                                           => ~a~b~a~c
            v~Bad~~1~~2~~~                                    => v~Bad~~1~~2
            Oil temperature~1,5~2                             => Oil temperature~1.5~2
            Flow, l/s~3~4                                     => Flow, l/s~3~4
            Day 1~a,b~s,V~1,2~,~Day 22~a,b~s,V~3,4~"a","b"    => a^b~1^2~3^4
            a;b~1.234;1~2,5;1 234 567,5                       => a^b~1234^1~2.5^1234567.5
            a;b~1.234;1~0.5;1'234.5                           => a^b~1.234^1~0.5^1234.5
            a,b~"1,234",2.5                                   => a^b~1234^2.5
            a,b~"1,234","−2,5"                                => a^b~1.234^-2.5
            t;v~18.30;1,234~18.45;0,5                         => t^v~18.3^1.234~18.45^0.5
            d;t;v~10.03.2004;18.00.00;1,234                   => d^t^v~10.03.2004^18.00.00^1.234
            t;v~14:30:00,5;1.234~14:30:01,5;1.5               => t^v~14:30:00,5^1.234~14:30:01,5^1.5
            """)
    void reads(String text, String table) throws IOException {
        assertThat(Reading.of(text.replace('~', '\n')).compact().replace('\n', '~'))
                .isEqualTo(table);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ~~                      => the input is empty
            a,b~1,2~3               => line 3: the row has 1 cell, but the header has 2
            a,b~3~1,2               => line 2: the row has 1 cell
            a,b,c~1,2~1,2,3         => line 2: the row has 2 cells, but the header has 3
            a,b~1,2,3,4             => line 2: the row has 4 cells
            a,b~1,2~3,"4~5,6        => line 3: a quote is opened and never closed
            a,b~1,2~"1"2,3          => line 3: text follows a closing quote
            a,b~1,2~b,a~3,4         => line 3: the header comes again
            v~1~2;3                 => line 3: the row has a delimiter
            a~b~b~b~a               => line 5: the column's name comes again
            a;b~1.234;1~2.345;2     => line 2: '1.234' may have a decimal mark or a thousands mark
            a,b~"1,234",1           => line 2: '1,234' may have
            a;b~1,234;1~2;2.5       => line 3: '2.5' does not fit the decimal commas
            a b~1.234 1~2,5 2       => line 3: '2,5' does not fit the decimal points
            MATLAB 5.0 MAT-file     => this is a MATLAB file
            %~% x, y~@RELATION r    => this is an ARFF file
            RIFF1234WAVEfmt         => this is a WAV file, not delimited text; --set source.format=wav
            {"a":1}                 => this is JSON
            [~{"a":1}]              => this is JSON
            <?xml version="1.0"?>   => this is XML
            %PDF-1.4                => this is a PDF
            """)
    void refuses(String text, String message) {
        assertRefused(text.replace('~', '\n'), message);
    }

    @Test
    void refusesBinaryAndOversizedInput() {
        assertRefused("PK\3\4", "this is a zip archive");
        assertRefused("a,b\n1,2\n\0\0", "line 3: this is binary data");
        assertRefused("\n".repeat(20_000) + "a\n1", "line 10000: no table starts");
        assertRefused("a,".repeat(10_001), "line 1: more than the limit of 10000 columns");
        assertRefused("a".repeat(2 << 20), "line 1: the row is longer");
        assertRefused("a\n1\n" + "1".repeat(2 << 20), "line 3: the row is longer");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            decimal=comma => a;b~1.234;1     => a^b~1234^1
            decimal=point => a;b~1.234;1,5   => a^b~1.234^1,5
            delimiter=:   => a,b:c~1:2       => a,b^c~1^2
            delimiter=none => 1,5~2,5        => ~1.5~2.5
            header=none   => a~b~c           => ~a~b~c
            header=3      => "x~1,2~7,8~3,4  => 7^8~3^4
            header=1      => s~a~s~b         => s~a~b
            """)
    void settingsSettleIt(String setting, String text, String table) throws IOException {
        assertThat(Reading.of(text.replace('~', '\n'), setting).compact()).isEqualTo(table);
    }

    @ParameterizedTest
    @CsvSource({"delimiter=ab", "decimal=x", "encoding=nonesuch", "header=0"})
    void refusesBadSettings(String setting) {
        assertThatThrownBy(() -> Reading.of("a", setting))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("must be");
    }

    @Test
    void saysWhatItUnderstood() throws IOException {
        String text = "Report\nNorth\nt;v\ns;bar\n" + "1;2,5\n".repeat(20_000) + "# x\n2;\u00B0\n";
        Reading reading = Reading.of(text.getBytes(ISO_8859_1));
        assertThat(reading.rows().get(20_000)).containsExactly("2", "\u00B0");
        assertThat(reading.remarks())
                .containsExactly(
                        "semicolons",
                        "skipped 2 title lines",
                        "skipped 1 row of units",
                        "decimal commas",
                        "Windows-1252",
                        "skipped 1 comment line");
        assertThat(Reading.of("1,234;5").remarks()).contains("no header", "decimal commas assumed for '1,234'");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,windows-1251", "UTF-16LE,auto", "UTF-16BE,auto"})
    void readsOtherScripts(String charset, String setting) throws IOException {
        byte[] bytes = "ток;напор\n1;2".getBytes(Charset.forName(charset));
        assertThat(Reading.of(bytes, "encoding=" + setting).compact()).isEqualTo("ток^напор~1^2");
    }

    private static void assertRefused(String text, String message) {
        assertThatThrownBy(() -> Reading.of(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }
}
