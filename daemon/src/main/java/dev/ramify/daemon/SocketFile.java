package dev.ramify.daemon;

import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.netty.shaded.io.netty.channel.ChannelOption;
import io.grpc.netty.shaded.io.netty.channel.EventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.MultiThreadIoEventLoopGroup;
import io.grpc.netty.shaded.io.netty.channel.nio.NioIoHandler;
import io.grpc.netty.shaded.io.netty.channel.socket.nio.NioServerDomainSocketChannel;
import io.grpc.netty.shaded.io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.ConnectException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/** What a gRPC server needs to listen on a Unix domain socket, for which gRPC has no defaults. */
final class SocketFile implements AutoCloseable {
    private final EventLoopGroup threads = new MultiThreadIoEventLoopGroup(
            new DefaultThreadFactory("ramify-socket", /* daemon= */ true), NioIoHandler.newFactory());

    /** Removes the socket that a killed daemon left behind. Any other file, and a socket in use, stay. */
    static void removeIfAbandoned(UnixDomainSocketAddress address) throws IOException {
        if (Files.exists(address.getPath(), LinkOption.NOFOLLOW_LINKS)
                && Files.readAttributes(address.getPath(), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                        .isOther()) {
            try {
                SocketChannel.open(address).close();
            } catch (ConnectException nobodyListens) {
                Files.delete(address.getPath());
            }
        }
    }

    void configure(NettyServerBuilder builder) {
        builder.channelType(NioServerDomainSocketChannel.class)
                .bossEventLoopGroup(threads)
                .workerEventLoopGroup(threads)
                // This takes away an option of TCP, of which Netty would warn at each connection.
                .withChildOption(ChannelOption.SO_KEEPALIVE, null);
    }

    @Override
    public void close() {
        var unused = threads.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
    }
}
