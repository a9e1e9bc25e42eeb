package org.modewatch.format.csv.internal;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.modewatch.api.BadInputException;

/** Refuses, by name, input that starts as another format does. */
final class OtherFormats {
    /** In {@code start}, a character is a byte and a question mark is any byte. */
    private record Signature(String start, String name, String remedy) {}

    private static final String EXPORT = "export the data as CSV";
    private static final String UNPACK = "unpack it first";
    private static final List<Signature> SIGNATURES = List.of(
            new Signature("MATLAB ?.? MAT-file", "a MATLAB file", EXPORT),
            new Signature("\320\317\021\340", "an old Excel file (.xls)", "save it as .xlsx or CSV"),
            new Signature(
                    "PK\3\4",
                    "a zip archive or an Excel workbook",
                    "unpack an archive; for a workbook, " + readBy("xlsx")),
            new Signature("PAR1\25", "a Parquet file", readBy("parquet")),
            new Signature("RIFF????WAVE", "a WAV file", readBy("wav")),
            new Signature("RF64????WAVE", "a WAV file", readBy("wav")),
            new Signature("\211HDF", "an HDF5 file", EXPORT),
            new Signature("TDSm", "a TDMS file", EXPORT),
            new Signature("%PDF-", "a PDF document", EXPORT),
            new Signature("SQLite format 3", "an SQLite database", EXPORT),
            new Signature("\223NUMPY", "a NumPy file", EXPORT),
            new Signature("\037\213", "a gzip archive", UNPACK),
            new Signature("7z\274\257", "a 7z archive", UNPACK));

    private static final Pattern JSON = Pattern.compile("\\{\\s*(\"|}|$)|\\[\\s*([{\\[\"]|$|[-\\d.]+\\s*,)");
    private static final Pattern MARKUP = Pattern.compile("(?i)<(\\?xml|!|html|table|\\w+>$|[^<]*(xmlns|</|><))");
    private static final Pattern ARFF = Pattern.compile("(?i)@relation\\s");

    private OtherFormats() {}

    static void refuse(Bytes bytes) throws IOException {
        for (Signature signature : SIGNATURES) {
            if (bytes.startWith(signature.start())) {
                throw refusal(signature.name(), signature.remedy());
            }
        }
    }

    /** Checks a line above the data; {@code first} is whether only blank lines came before. */
    static void refuse(Line line, boolean first) {
        String text = line.text().strip();
        if (first && JSON.matcher(text).lookingAt()) {
            throw refusal("JSON", readBy("json"));
        }
        if (first && MARKUP.matcher(text).lookingAt()) {
            throw refusal("XML or HTML", EXPORT);
        }
        if (ARFF.matcher(text).lookingAt()) {
            throw refusal("an ARFF file", EXPORT);
        }
    }

    static BadInputException binary() {
        return new BadInputException(
                "this is binary data, not delimited text; if it is text, name its encoding with --set source.encoding=NAME");
    }

    private static String readBy(String format) {
        return "--set source.format=" + format + " reads it";
    }

    private static BadInputException refusal(String name, String remedy) {
        return new BadInputException("this is " + name + ", not delimited text; " + remedy);
    }
}
