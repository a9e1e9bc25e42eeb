package org.modewatch.checks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Makes docs/settings.md from the Metatype files in the bundles. */
final class SettingsPage {
    private static final List<String> KINDS =
            List.of("source", "format", "symbolizer", "detector", "metric", "metachange", "store", "sink");
    private static final String INTRODUCTION = """
            # Settings

            <!-- Generated from the plugins' Metatype annotations; CONTRIBUTING.md says how. -->

            Give a setting in the [configuration](configuration.md), as `--set STAGE.KEY=VALUE`, or after `mw:swap`. Those of
            a format go among the source's. `modewatch describe NAME` shows the same, for third parties' plugins too.
            """;

    /** A plugin, or with a {@code rank} below 0 a section of the configuration. */
    private record Section(int rank, String title, Element definition) {}

    private SettingsPage() {}

    static String of(List<Path> bundles) throws IOException, ParserConfigurationException, SAXException {
        List<Section> sections = new ArrayList<>();
        for (Path bundle : bundles) {
            try (ZipFile jar = new ZipFile(bundle.toFile())) {
                for (ZipEntry file : jar.stream()
                        .filter(entry -> entry.getName().matches("OSGI-INF/metatype/.+\\.xml"))
                        .toList()) {
                    Element root = DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(jar.getInputStream(file))
                            .getDocumentElement();
                    children(root, "OCD").map(SettingsPage::section).forEach(sections::add);
                }
            }
        }
        return sections.stream()
                .sorted(Comparator.comparingInt(Section::rank).thenComparing(Section::title))
                .map(SettingsPage::text)
                .collect(joining("", INTRODUCTION, ""));
    }

    private static Section section(Element definition) {
        String[] path = definition.getAttribute("id").split("\\.", -1); // org.modewatch.KIND.NAME...
        int rank = KINDS.indexOf(path[2]);
        return new Section(
                rank, rank < 0 ? definition.getAttribute("name") : path[2] + " `" + path[3] + "`", definition);
    }

    private static String text(Section section) {
        String rows = children(section.definition, "AD").map(SettingsPage::row).collect(joining());
        return "\n## " + section.title + "\n\n" + plain(section.definition.getAttribute("description"))
                + (rows.isEmpty()
                        ? " It has no settings.\n"
                        : "\n\n| Setting | Values | Default | Meaning |\n|---|---|---|---|\n" + rows);
    }

    private static String row(Element setting) {
        return "| `%s` | %s | %s | %s |\n"
                .formatted(
                        setting.getAttribute("id"),
                        values(setting),
                        fallback(setting),
                        plain(setting.getAttribute("description")));
    }

    private static String values(Element setting) {
        String options = children(setting, "Option")
                .map(option -> "`" + option(option.getAttribute("value")) + "`")
                .collect(joining(", "));
        String one = switch (setting.getAttribute("type")) {
            case "Boolean" -> "`true`, `false`";
            case "Integer", "Long" -> "whole number" + range(setting);
            case "Double" -> "number" + range(setting);
            default -> options.isEmpty() ? "text" : options;
        };
        return setting.hasAttribute("cardinality") ? "list of " + one : one;
    }

    private static String range(Element setting) {
        return (setting.hasAttribute("min") ? " from " + number(setting.getAttribute("min")) : "")
                + (setting.hasAttribute("max") ? " to " + number(setting.getAttribute("max")) : "");
    }

    private static String fallback(Element setting) {
        String value = setting.getAttribute("default");
        if (!setting.hasAttribute("default")) {
            return "required";
        }
        if (setting.getAttribute("type").equals("Double")) {
            return "`" + number(value) + "`";
        }
        return value.isEmpty()
                ? ""
                : "`" + (children(setting, "Option").findAny().isPresent() ? option(value) : value) + "`";
    }

    private static String option(String constant) {
        return constant.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String number(String text) {
        return new BigDecimal(text).stripTrailingZeros().toPlainString();
    }

    private static String plain(String text) {
        return text.replaceAll("[|*<$]", "\\\\$0");
    }

    private static Stream<Element> children(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength()).mapToObj(index -> (Element) nodes.item(index));
    }
}
