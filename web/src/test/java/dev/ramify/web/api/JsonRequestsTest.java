package dev.ramify.web.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import dev.ramify.model.BadInputException;
import dev.ramify.v1.SolveRequest;
import dev.ramify.web.http.RequestLimits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonRequestsTest {
    private final JsonRequests parser = new JsonRequests(new RequestLimits(10, 10, 1 << 20));

    private Message parse(String json, Message blank) throws IOException {
        return parser.body(json.getBytes(StandardCharsets.UTF_8), blank);
    }

    /** A field of a type that the parser does not know fails here. */
    @Test
    void readsEveryFieldOfEveryRequestAsProtobufWritesIt() throws IOException {
        for (var method : RpcRoutes.SERVICE.getMethods()) {
            Message blank = DynamicMessage.getDefaultInstance(method.getInputType());
            Message full = filled(blank.newBuilderForType());
            for (var printer : List.of(
                    JsonFormat.printer(),
                    JsonFormat.printer().preservingProtoFieldNames().printingEnumsAsInts())) {
                assertThat(parse(printer.print(full), blank)).isEqualTo(full);
            }
        }
    }

    private static Message filled(Message.Builder message) {
        for (FieldDescriptor field : message.getDescriptorForType().getFields()) {
            Object value = switch (field.getJavaType()) {
                case MESSAGE -> filled(message.newBuilderForField(field));
                case INT -> Integer.MIN_VALUE;
                case LONG -> Long.MAX_VALUE - 1;
                case DOUBLE -> field.isRepeated() ? 1e-300 / 3 : Double.POSITIVE_INFINITY;
                case BOOLEAN -> true;
                case ENUM -> field.getEnumType().getValues().get(1);
                default -> "\"ü<\n";
            };
            message.setField(field, field.isRepeated() ? List.of(value, value) : value);
        }
        return message.build();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            []                                                 | the body is not an object
            {} {}                                              | goes on after
            {"options": {"seed": 1, "seed": 2}}                | Duplicate
            {"options": {"timeLimit": 1}}                      | no field 'options.timeLimit'; use timeLimitSeconds,
            {"options": {"threads": 1.5}}                      | options.threads is '1.5'; use a whole number
            {"options": {"threads": 4294967297}}               | of 32 bits
            {"options": {"relaxation": 1}}                     | true or false
            {"instance": {"problem": "kct"}}                   | one of PROBLEM_UNSPECIFIED, PROBLEM_KCT
            {"instance": {"roots": 3}}                         | instance.roots is not a list
            {"instance": {"graph": {"edgeCosts": [1, "2d"]}}}  | instance.graph.edgeCosts[1] is '2d'
            {"instance": {"graph": {"edgeCosts": [1, null]}}}  | edgeCosts[1] is no single value
            """)
    void namesWhatItRefuses(String json, String words) {
        assertThatThrownBy(() -> parse(json, SolveRequest.getDefaultInstance()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void stopsAtAListBeyondTheLimits() {
        String json = "{\"instance\": {\"graph\": {\"edgeCosts\": [" + "0,".repeat(1001) + "never read";
        assertThatThrownBy(() -> parse(json, SolveRequest.getDefaultInstance())).hasMessageContaining("takes at most");
    }
}
