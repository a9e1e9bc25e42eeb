package org.modewatch.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a report's data, scripts and styles into one page that may load nothing else. */
final class ReportPage {
    private static final String ENTRY = "report.js";
    private static final Pattern IMPORT = Pattern.compile("from \"\\./([\\w.-]+)\"");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(title|head)}}");

    private ReportPage() {}

    static String of(String title, String json) {
        ObjectNode map = JsonNodeFactory.instance.objectNode();
        inline(ENTRY, map.putObject("imports"));
        String start = "import \"" + ENTRY + "\";";
        String head = """
                <meta http-equiv="Content-Security-Policy"
                  content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src data: %s %s">
                <style>%s%s</style>
                <script type="importmap">%s</script>
                <script type="application/json" id="data">%s</script>
                <script type="module">%s</script>
                """.formatted(
                        hash(map.toString()),
                        hash(start),
                        Assets.text("uPlot.min.css"),
                        Assets.text("views.css"),
                        map,
                        json,
                        start);
        return PLACEHOLDER
                .matcher(Assets.text("report.html"))
                .replaceAll(place -> Matcher.quoteReplacement(place.group(1).equals("head") ? head : escaped(title)));
    }

    /** A module at a data address can import only by bare names, which the import map resolves. */
    private static void inline(String module, ObjectNode imports) {
        if (!imports.has(module)) {
            String code = Assets.text(module);
            byte[] inlined = IMPORT.matcher(code).replaceAll("from \"$1\"").getBytes(UTF_8);
            imports.put(
                    module, "data:text/javascript;base64," + Base64.getEncoder().encodeToString(inlined));
            IMPORT.matcher(code).results().forEach(imported -> inline(imported.group(1), imports));
        }
    }

    private static String hash(String script) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new AssertionError(everyJavaHasIt);
        }
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }
}
