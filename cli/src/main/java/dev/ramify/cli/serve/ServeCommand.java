package dev.ramify.cli.serve;

import dev.ramify.cli.console.ExitCode;
import dev.ramify.cli.console.Interruption;
import dev.ramify.daemon.Daemon;
import dev.ramify.daemon.DaemonSettings;
import dev.ramify.daemon.job.Clock;
import dev.ramify.daemon.monitor.Log;
import dev.ramify.web.page.BaseMap;
import dev.ramify.web.server.WebServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ramify serve}. */
@Command(
        description = "Runs the daemon until Ctrl-C or SIGTERM. It logs JSON lines to standard error.",
        sortOptions = false)
public final class ServeCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Mixin
    private DaemonOptions options;

    @Mixin
    private BaseMapOptions tiles;

    @Option(
            names = "--until-stdin-closes",
            description = "Also stop at the end of standard input, and so with the process that holds its pipe.")
    private boolean untilStdinCloses;

    @Override
    public Integer call() throws IOException, InterruptedException {
        DaemonSettings settings = options.toSettings();
        InetSocketAddress http = options.httpAddress();
        List<String> hosts = options.httpHosts();
        BaseMap baseMap = tiles.toBaseMap();
        if (http != null) {
            settings.security().checkExposure(http);
            HttpSide.checkLibraries();
        }
        try (Log log = new Log(spec.commandLine().getErr()::println);
                Daemon daemon = new Daemon(settings, log, Clock.SYSTEM);
                Interruption interruption = new Interruption(daemon::close)) {
            log.captureLibraries();
            try (WebServer web = http == null ? null : HttpSide.start(daemon, settings, http, hosts, baseMap)) {
                spec.commandLine().getOut().println("listening on " + options.shownAddress(daemon.port()));
                daemon.clusterPort()
                        .ifPresent(port ->
                                spec.commandLine().getOut().println("cluster on " + options.shownClusterAddress(port)));
                if (web != null) {
                    spec.commandLine().getOut().println("page on " + web.url());
                }
                if (untilStdinCloses) {
                    closeAtEndOfInput(daemon);
                }
                daemon.awaitTermination();
            }
        }
        return ExitCode.SOLUTION;
    }

    private static void closeAtEndOfInput(Daemon daemon) {
        Thread reader = new Thread(
                () -> {
                    try {
                        System.in.transferTo(OutputStream.nullOutputStream());
                    } catch (IOException e) {
                        // Input that cannot be read has ended too.
                    }
                    daemon.close();
                },
                "ramify-stdin");
        reader.setDaemon(true);
        reader.start();
    }
}
