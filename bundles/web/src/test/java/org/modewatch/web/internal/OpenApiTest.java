package org.modewatch.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OpenApiTest {
    private static final String FROM_ANOTHER_BUNDLE = "x-bundle";

    @Test
    void theFileDescribesEveryRouteAndNoOther() throws IOException {
        List<String> described = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path : document().path("paths").properties()) {
            path.getValue().properties().stream()
                    .filter(operation -> operation.getValue().has("responses")
                            && !operation.getValue().has(FROM_ANOTHER_BUNDLE))
                    .forEach(operation ->
                            described.add(operation.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey()));
        }

        assertThat(new Api(new Plant(), null, new Credentials("", 0)).routes())
                .map(route -> route.method() + " " + route.template())
                .containsExactlyInAnyOrderElementsOf(described);
    }

    @Test
    void everyReferenceLeadsSomewhere() throws IOException {
        JsonNode document = document();

        assertThat(document.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(reference -> document.at(reference.substring(1)).isObject());
    }

    private static JsonNode document() throws IOException {
        return new YAMLMapper().readTree(Pages.openApi().content());
    }
}
