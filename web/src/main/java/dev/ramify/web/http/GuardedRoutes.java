package dev.ramify.web.http;

import com.linecorp.armeria.common.AggregatedHttpResponse;
import com.linecorp.armeria.common.ContentTooLargeException;
import com.linecorp.armeria.common.HttpHeaderNames;
import com.linecorp.armeria.common.HttpMethod;
import com.linecorp.armeria.common.HttpResponse;
import com.linecorp.armeria.common.HttpStatus;
import com.linecorp.armeria.common.MediaType;
import com.linecorp.armeria.common.RequestHeaders;
import com.linecorp.armeria.server.HttpService;
import com.linecorp.armeria.server.HttpStatusException;
import com.linecorp.armeria.server.ServerBuilder;
import com.linecorp.armeria.server.ServerErrorHandler;
import com.linecorp.armeria.server.ServiceConfig;
import com.linecorp.armeria.server.ServiceRequestContext;
import io.grpc.Context;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Adds routes to a server. A request's host, origin and caller are checked before its body is read. */
public final class GuardedRoutes implements Routes, ServerErrorHandler {
    private final ServerBuilder server;
    private final Backend backend;
    private final SiteCheck sites;
    private final RequestLimits limits;
    private final Executor handlers;

    /** Each request holds a thread of the executor while it is answered. */
    public GuardedRoutes(
            ServerBuilder server, Backend backend, SiteCheck sites, RequestLimits limits, Executor handlers) {
        this.server = server;
        this.backend = backend;
        this.sites = sites;
        this.limits = limits;
        this.handlers = handlers;
    }

    @Override
    public void open(String path, Supplier<Reply.Body> content) {
        server.route()
                .path(path)
                .methods(HttpMethod.GET, HttpMethod.HEAD)
                .build(guarded("page", (context, request) -> dispatch(content::get, context)));
    }

    @Override
    public void add(String method, String path, String name, Handler handler) {
        server.route().path(path).methods(HttpMethod.valueOf(method)).build(guarded(name, (context, request) -> {
            RequestHeaders headers = request.headers();
            sites.checkOrigin(
                    String.valueOf(request.authority()),
                    context.sessionProtocol().isTls(),
                    headers.get(HttpHeaderNames.ORIGIN),
                    headers.get("sec-fetch-site"));
            Caller caller =
                    backend.admit(headers.get(HttpHeaderNames.AUTHORIZATION), context.sslSession(), peer(context));
            limits.checkBytes(headers.contentLength());
            Map<String, String> query = new LinkedHashMap<>();
            context.queryParams().forEach(entry -> query.put(entry.getKey(), entry.getValue()));
            return HttpResponse.of(request.aggregate().thenApply(whole -> {
                Request admitted = new Request(
                        caller, context.pathParams(), query, whole.content().array());
                return dispatch(() -> handler.answer(admitted), context);
            }));
        }));
    }

    private HttpService guarded(String name, HttpService service) {
        return (context, request) -> {
            try {
                sites.checkHost(
                        String.valueOf(request.authority()),
                        context.localAddress().getAddress());
                return service.serve(context, request);
            } catch (StatusRuntimeException refusal) {
                backend.refused(name, refusal.getStatus(), peer(context));
                return Failure.of(refusal).response().toHttpResponse();
            }
        };
    }

    private static String peer(ServiceRequestContext context) {
        return context.remoteAddress().toString();
    }

    private interface Work {
        Reply answer() throws IOException;
    }

    private HttpResponse dispatch(Work work, ServiceRequestContext context) {
        CompletableFuture<HttpResponse> response = new CompletableFuture<>();
        handlers.execute(() -> answer(work, context, response));
        return HttpResponse.of(response);
    }

    private static void answer(Work work, ServiceRequestContext context, CompletableFuture<HttpResponse> response) {
        Context.CancellableContext calls = Context.ROOT.withCancellation();
        var unused = context.log().whenComplete().thenRun(calls::close);
        EventResponse events = new EventResponse(response, context.eventLoop().withoutContext());
        Context outer = calls.attach();
        try {
            Reply reply = work.answer();
            if (reply instanceof Reply.Events stream) {
                stream.sendTo(events);
                events.end();
            } else {
                response.complete(response((Reply.Body) reply));
            }
        } catch (InterruptedException e) {
            events.fail(new Failure(503, Status.UNAVAILABLE.withDescription("the daemon is shutting down")));
        } catch (IOException | RuntimeException | Error e) {
            events.fail(Failure.of(e));
        } finally {
            calls.detachAndCancel(outer, null);
        }
    }

    private static HttpResponse response(Reply.Body body) {
        return HttpResponse.of(HttpStatus.OK, MediaType.parse(body.type()), body.content());
    }

    @Override
    public @Nullable HttpResponse onServiceException(ServiceRequestContext context, Throwable cause) {
        boolean tooLarge = cause instanceof ContentTooLargeException
                || (cause instanceof HttpStatusException stated
                        && stated.httpStatus().code() == 413);
        return tooLarge ? Failure.of(limits.tooLarge()).response().toHttpResponse() : null;
    }

    /** Words what the library itself refuses like every other failure. */
    @Override
    public AggregatedHttpResponse renderStatus(
            @Nullable ServiceRequestContext context,
            ServiceConfig config,
            @Nullable RequestHeaders headers,
            HttpStatus status,
            @Nullable String description,
            @Nullable Throwable cause) {
        Status reason = switch (status.code()) {
            case 404 -> Status.NOT_FOUND.withDescription("there is no such route; /v1/openapi.json lists them");
            case 405 -> Status.UNIMPLEMENTED.withDescription("this route takes another method, such as POST");
            case 413 -> limits.tooLarge().getStatus();
            default ->
                (status.isClientError() ? Status.INVALID_ARGUMENT : Status.INTERNAL)
                        .withDescription(status.reasonPhrase());
        };
        return new Failure(status.code(), reason).response();
    }
}
