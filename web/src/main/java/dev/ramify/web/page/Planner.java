package dev.ramify.web.page;

import dev.ramify.formats.AtomicFile;
import dev.ramify.formats.Dataset;
import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.plan.Plan;
import dev.ramify.formats.protect.ProtectionModel;
import dev.ramify.formats.solution.SearchRecord;
import dev.ramify.model.Instance;
import dev.ramify.v1.Event;
import dev.ramify.v1.Options;
import dev.ramify.v1.Result;
import java.util.List;
import java.util.function.Consumer;

/** The steps of {@code ramify solve}. The page takes each from the command, so that both give the same plan. */
public interface Planner {
    /** What some flags of {@code solve} say. */
    interface Flags {
        ReadOptions reading();

        ProtectionModel model(Dataset data);

        Options.Builder search();
    }

    /** Parses flags, and refuses bad ones. The listener hears each choice that is made for the user. */
    Flags parse(List<String> arguments, Consumer<String> notes);

    dev.ramify.v1.Instance message(Instance instance);

    Instance instance(dev.ramify.v1.Instance message);

    /** Translates an event of the solved instance into the terms of the stated one. */
    Event stated(ProtectionModel model, Event event);

    /** Returns the content of an output file, whose name gives its format, or refuses a plan that it cannot hold. */
    AtomicFile.Bytes output(String name, Dataset data, Plan plan, SearchRecord search, Result result);
}
