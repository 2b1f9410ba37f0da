package dev.ramify.daemon.guard;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.WireFormat;
import dev.ramify.model.BadInputException;
import dev.ramify.v1.RamifyProto;
import io.grpc.ForwardingServerCallListener.SimpleForwardingServerCallListener;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.ServerInterceptors;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts a request's nodes and edges in its bytes, before it is parsed: a parsed message can be many times as large as
 * its bytes, and a few bytes can claim a billion nodes.
 */
public final class SizeCheck implements ServerInterceptor {
    private static final int LONGEST_OTHER_LIST = 1000;

    private final SizeLimits limits;

    private SizeCheck(SizeLimits limits) {
        this.limits = limits;
    }

    /** Returns the solver service with the check before it. */
    public static ServerServiceDefinition around(ServerServiceDefinition service, SizeLimits limits) {
        return ServerInterceptors.intercept(ServerInterceptors.useInputStreamMessages(service), new SizeCheck(limits));
    }

    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        Descriptor type = RamifyProto.getDescriptor()
                .findServiceByName("RamifyService")
                .findMethodByName(call.getMethodDescriptor().getBareMethodName())
                .getInputType();
        return new SimpleForwardingServerCallListener<>(next.startCall(call, headers)) {
            private boolean refused;

            @Override
            @SuppressWarnings("unchecked") // The messages of the wrapped service are streams.
            public void onMessage(Q message) {
                if (refused) {
                    return;
                }
                try (InputStream stream = (InputStream) message) {
                    byte[] bytes = stream.readAllBytes();
                    scan(CodedInputStream.newInstance(bytes), type, "", new HashMap<>());
                    super.onMessage((Q) new ByteArrayInputStream(bytes));
                } catch (BadInputException e) {
                    refuse(Status.INVALID_ARGUMENT.withDescription(e.getMessage()));
                } catch (IOException | StatusRuntimeException e) {
                    // A compressed message passes the limit on its size only as it is read.
                    Status status = Status.fromThrowable(e);
                    refuse(
                            status.getCode() == Status.Code.RESOURCE_EXHAUSTED
                                    ? status
                                    : Status.INVALID_ARGUMENT.withDescription(
                                            "the request is not a " + type.getFullName() + ": " + e.getMessage()));
                } catch (OutOfMemoryError e) {
                    refuse(Status.RESOURCE_EXHAUSTED.withDescription(
                            "the request does not fit in the daemon's heap; raise it"));
                }
            }

            private void refuse(Status status) {
                refused = true;
                call.close(status, new Metadata());
            }

            @Override
            public void onHalfClose() {
                if (!refused) {
                    super.onHalfClose();
                }
            }
        };
    }

    /** A list may come in several pieces, so its count is kept across them. */
    private void scan(CodedInputStream in, Descriptor type, String path, Map<FieldDescriptor, Long> counts)
            throws IOException {
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            FieldDescriptor field = type.findFieldByNumber(WireFormat.getTagFieldNumber(tag));
            boolean delimited = WireFormat.getTagWireType(tag) == WireFormat.WIRETYPE_LENGTH_DELIMITED;
            if (field == null) {
                in.skipField(tag);
            } else if (field.isRepeated()) {
                long count = counts.merge(field, entries(in, field, tag, delimited), Long::sum);
                if (count > limit(field)) {
                    throw excess(path, field, " has at least " + count + " entries");
                }
            } else if (delimited && field.getType() == FieldDescriptor.Type.MESSAGE) {
                int outer = in.pushLimit(in.readRawVarint32());
                scan(in, field.getMessageType(), path + field.getName() + ".", counts);
                in.popLimit(outer);
            } else if (!delimited && field.getName().equals("node_count")) {
                int count = in.readInt32();
                if (count > limits.nodes()) {
                    throw excess(path, field, " is " + count);
                }
            } else {
                in.skipField(tag);
            }
        }
    }

    private static long entries(CodedInputStream in, FieldDescriptor field, int tag, boolean delimited)
            throws IOException {
        if (!delimited || !field.isPackable()) {
            in.skipField(tag);
            return 1;
        }
        int length = in.readRawVarint32();
        if (field.getType() == FieldDescriptor.Type.DOUBLE) {
            in.skipRawBytes(length);
            return length / Double.BYTES;
        }
        long count = 0;
        for (int i = 0; i < length; i++) {
            // Only the last byte of a varint has its top bit clear.
            count += in.readRawByte() >= 0 ? 1 : 0;
        }
        return count;
    }

    private int limit(FieldDescriptor field) {
        String name = field.getName();
        return name.startsWith("node") ? limits.nodes() : name.startsWith("edge") ? limits.edges() : LONGEST_OTHER_LIST;
    }

    private BadInputException excess(String path, FieldDescriptor field, String size) {
        return new BadInputException(path + field.getName() + size + "; this daemon takes at most " + limit(field));
    }
}
