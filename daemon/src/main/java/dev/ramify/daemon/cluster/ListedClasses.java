package dev.ramify.daemon.cluster;

import org.apache.ignite.IgniteCheckedException;
import org.apache.ignite.IgniteException;
import org.apache.ignite.lang.IgnitePredicate;
import org.apache.ignite.marshaller.MarshallerUtils;

/**
 * Gives Ignite only the classes on its list. Ignite looks at that list where a message names a class by its number, but
 * not where the message spells the name out. Both ways lead to the class loader.
 */
final class ListedClasses extends ClassLoader {
    private final IgnitePredicate<String> isListed;

    /** Reads the list that the system properties name. */
    ListedClasses() {
        super(ListedClasses.class.getClassLoader());
        try {
            isListed = MarshallerUtils.classNameFilter(getParent());
        } catch (IgniteCheckedException e) {
            throw new IgniteException(e);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!isListed.apply(name)) {
            throw new ClassNotFoundException("reading a " + name + " from another member is disallowed");
        }
        return super.loadClass(name, resolve);
    }
}
