package dev.ramify.daemon.cluster;

import java.io.Serializable;
import java.util.UUID;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.plugin.CachePluginContext;
import org.apache.ignite.plugin.CachePluginProvider;
import org.apache.ignite.plugin.ExtensionRegistry;
import org.apache.ignite.plugin.IgnitePlugin;
import org.apache.ignite.plugin.PluginConfiguration;
import org.apache.ignite.plugin.PluginContext;
import org.apache.ignite.plugin.PluginProvider;
import org.apache.ignite.plugin.PluginValidationException;
import org.jspecify.annotations.Nullable;

/** Makes Ignite refuse a member of another release, whose subtrees might mean something else. */
final class SameRelease implements PluginProvider<PluginConfiguration> {
    /** The attribute of a node that holds its release. */
    static final String ATTRIBUTE = "ramify.release";

    private final String release;

    SameRelease(String release) {
        this.release = release;
    }

    @Override
    @SuppressWarnings("deprecation") // The interface still requires it, and the newer method calls it.
    public void validateNewNode(ClusterNode node) {
        Object theirs = node.attribute(ATTRIBUTE);
        if (!release.equals(theirs)) {
            String message = "the cluster runs release " + release + ", and the new member " + theirs
                    + "; install the same on all";
            throw new PluginValidationException(message, message, node.id());
        }
    }

    @Override
    public String name() {
        return "ramify";
    }

    @Override
    public String version() {
        return release;
    }

    @Override
    public String copyright() {
        return "";
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Nobody asks for this plugin by a type.
    public <T extends IgnitePlugin> T plugin() {
        return (T) new IgnitePlugin() {};
    }

    @Override
    public void initExtensions(PluginContext context, ExtensionRegistry registry) {}

    @Override
    public <T> @Nullable T createComponent(PluginContext context, Class<T> type) {
        return null;
    }

    @Override
    public @Nullable CachePluginProvider<?> createCacheProvider(
            @SuppressWarnings("rawtypes") CachePluginContext context) {
        return null;
    }

    @Override
    public void start(PluginContext context) {}

    @Override
    public void stop(boolean cancel) {}

    @Override
    public void onIgniteStart() {}

    @Override
    public void onIgniteStop(boolean cancel) {}

    @Override
    public @Nullable Serializable provideDiscoveryData(UUID node) {
        return null;
    }

    @Override
    public void receiveDiscoveryData(UUID node, Serializable data) {}
}
