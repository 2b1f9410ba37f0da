package dev.ramify.cli.ui;

import com.google.common.net.InetAddresses;
import dev.ramify.cli.console.ExitCode;
import dev.ramify.cli.console.Interruption;
import dev.ramify.cli.console.Terminal;
import dev.ramify.cli.serve.BaseMapOptions;
import dev.ramify.cli.serve.DaemonOptions;
import dev.ramify.cli.serve.HttpSide;
import dev.ramify.daemon.Daemon;
import dev.ramify.daemon.DaemonSettings;
import dev.ramify.daemon.job.Clock;
import dev.ramify.daemon.monitor.Log;
import dev.ramify.daemon.store.StoreSettings;
import dev.ramify.model.BadInputException;
import dev.ramify.web.page.BaseMap;
import dev.ramify.web.server.WebServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ramify ui}. */
@Command(description = "Opens the page in your browser, and serves it to you alone until Ctrl-C.", sortOptions = false)
public final class UiCommand implements Callable<Integer> {
    private static final int USUAL_PORT = 7412;
    private static final int LAST_PORT = 65_535;
    private static final int TOKEN_BYTES = 24;
    private static final SecureRandom RANDOM = new SecureRandom();

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "Streets, sites, node data or rates to open, in any order.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--http-port",
            paramLabel = "N",
            description = "The page's port. Default: " + USUAL_PORT + ", or a free one if that is taken.")
    private @Nullable Integer port;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Plans are kept in its folder ui. Default: ${DEFAULT-VALUE}.")
    private Path dataDir = StoreSettings.defaultFolder();

    @Option(names = "--no-browser", description = "Only print the page's address.")
    private boolean noBrowser;

    @Mixin
    private BaseMapOptions tiles;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port != null && (port < 0 || port > LAST_PORT)) {
            throw new BadInputException("--http-port is " + port + "; use 0 to " + LAST_PORT);
        }
        BaseMap baseMap = tiles.toBaseMap();
        List<Path> inputs = Handover.withSidecars(files);
        HttpSide.checkLibraries();
        try (UiFolder folder = new UiFolder(dataDir)) {
            Optional<String> running = folder.takeOrFind();
            if (running.isPresent()) {
                Terminal.note(spec, "'ramify ui' is running already, so this is its page, with its settings");
                show(running.get(), inputs, folder);
            } else {
                serve(folder, baseMap, inputs);
            }
        }
        return ExitCode.SOLUTION;
    }

    /** The token is new at each start and its owner is not, so an old address is worthless and the plans stay. */
    private void serve(UiFolder folder, @Nullable BaseMap baseMap, List<Path> inputs)
            throws IOException, InterruptedException {
        byte[] secret = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(secret);
        String token = HexFormat.of().formatHex(secret);
        Path tokens = folder.path().resolve("tokens");
        UiFolder.write(tokens, "ui " + token + "\n");
        DaemonSettings settings = DaemonOptions.settings(
                "--port=0", "--data-dir=" + folder.path(), "--tokens=" + tokens, "--keep-days=100000");
        try (PrintWriter lines = new PrintWriter(
                        Files.newBufferedWriter(folder.path().resolve("log"), StandardCharsets.UTF_8),
                        /* autoFlush= */ true);
                Log log = new Log(lines::println);
                Daemon daemon = new Daemon(settings, log, Clock.SYSTEM);
                Interruption interruption = new Interruption(daemon::close)) {
            log.captureLibraries();
            try (WebServer web = listen(daemon, settings, baseMap)) {

                String page = web.url() + Handover.TOKEN + token;
                folder.announce(page);
                show(page, inputs, folder);
                Terminal.note(spec, "Ctrl-C stops; plans are kept in " + folder.path());
                daemon.awaitTermination();
            }
        }
    }

    private WebServer listen(Daemon daemon, DaemonSettings settings, @Nullable BaseMap baseMap) throws IOException {
        try {
            return HttpSide.start(daemon, settings, loopback(port == null ? USUAL_PORT : port), List.of(), baseMap);
        } catch (BindException taken) {
            if (port != null) {
                throw taken;
            }
            return HttpSide.start(daemon, settings, loopback(0), List.of(), baseMap);
        }
    }

    private static InetSocketAddress loopback(int port) {
        return new InetSocketAddress(InetAddresses.forString("127.0.0.1"), port);
    }

    private void show(String page, List<Path> inputs, UiFolder folder) throws IOException, InterruptedException {
        String url = Handover.addressOf(inputs, page);
        spec.commandLine().getOut().println("page on " + url);
        if (!noBrowser && !Browser.open(url, folder.path())) {
            Terminal.note(spec, "no browser could be opened; copy that address into one");
        }
    }
}
