package dev.ramify.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class OpenApiTest {
    @Test
    void describesEveryCallAndFieldWithItsComment() throws IOException {
        JsonNode document = new ObjectMapper().readTree(OpenApi.json());
        assertThat(document.get("paths")).hasSize(RpcRoutes.SERVICE.getMethods().size());
        assertThat(document.findValuesAsText("$ref"))
                .allMatch(reference -> document.at(reference.substring(1)).has("type"));
        assertThat(document.findValuesAsText("description"))
                .hasSizeGreaterThan(150)
                .noneMatch(String::isBlank);
        JsonNode schemas = document.at("/components/schemas");
        assertThat(schemas.at("/Event/properties/bound/description").asText())
                .isEqualTo("A better lower bound was proved.");
        assertThat(schemas.at("/Statistics.Count/properties/value/type").asText())
                .isEqualTo("string");
        assertThat(schemas.at("/Graph/properties/edgeCosts/items/type").asText())
                .isEqualTo("number");
        assertThat(document.at("/paths/~1v1~1Watch/get/responses/200/content").has("text/event-stream"))
                .isTrue();
    }
}
