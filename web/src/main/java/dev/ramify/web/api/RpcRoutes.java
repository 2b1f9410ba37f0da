package dev.ramify.web.api;

import com.google.protobuf.Descriptors;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import dev.ramify.v1.Event;
import dev.ramify.v1.RamifyProto;
import dev.ramify.v1.RamifyServiceGrpc;
import dev.ramify.web.http.Reply;
import dev.ramify.web.http.Request;
import dev.ramify.web.http.RequestLimits;
import dev.ramify.web.http.Routes;
import io.grpc.CallOptions;
import io.grpc.MethodDescriptor;
import io.grpc.stub.ClientCalls;
import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Offers each RPC as {@code POST /v1/NAME}, and those that change nothing as {@code GET} too. */
public final class RpcRoutes {
    static final Descriptors.ServiceDescriptor SERVICE =
            RamifyProto.getDescriptor().findServiceByName("RamifyService");
    static final Set<String> READING = Set.of("Watch", "GetJob", "ListJobs", "GetVersion");

    private static final JsonFormat.Printer PRINTER =
            JsonFormat.printer().alwaysPrintFieldsWithNoPresence().omittingInsignificantWhitespace();

    private RpcRoutes() {}

    public static void addTo(Routes routes, RequestLimits limits) {
        routes.open("/v1/openapi.json", () -> Reply.json(OpenApi.json()));
        JsonRequests parser = new JsonRequests(limits);
        for (MethodDescriptor<?, ?> each :
                RamifyServiceGrpc.getServiceDescriptor().getMethods()) {
            @SuppressWarnings("unchecked") // Every request and answer of a protobuf service is a message.
            var method = (MethodDescriptor<Message, Message>) each;
            String name = Objects.requireNonNull(method.getBareMethodName());
            Message blank = Objects.requireNonNull(
                    ((MethodDescriptor.PrototypeMarshaller<Message>) method.getRequestMarshaller())
                            .getMessagePrototype());
            routes.add("POST", path(name), name, request -> call(method, parser.body(request.body(), blank), request));
            if (READING.contains(name)) {
                routes.add(
                        "GET",
                        path(name),
                        name,
                        request -> call(method, parser.query(request.query(), blank), request));
            }
        }
    }

    static String path(String method) {
        return "/v1/" + method;
    }

    private static Reply call(MethodDescriptor<Message, Message> method, Message message, Request request)
            throws IOException {
        var channel = request.caller().channel();
        if (method.getType().serverSendsOneMessage()) {
            return Reply.json(
                    PRINTER.print(ClientCalls.blockingUnaryCall(channel, method, CallOptions.DEFAULT, message)));
        }
        return (Reply.Events) sink -> {
            Iterator<Message> events =
                    ClientCalls.blockingServerStreamingCall(channel, method, CallOptions.DEFAULT, message);
            while (events.hasNext()) {
                Event event = (Event) events.next();
                sink.send(event.getKindCase().name().toLowerCase(Locale.ROOT), PRINTER.print(event));
            }
        };
    }
}
