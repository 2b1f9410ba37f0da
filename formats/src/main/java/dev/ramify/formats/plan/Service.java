package dev.ramify.formats.plan;

import java.util.Locale;

/** What a plan does for a site. */
public enum Service {
    /** It is a root. */
    ROOT,
    /** It is important, and its tap has two paths. */
    PROTECTED,
    /** It is important, but a spur or a cut node lies between its tap and the protected rings. */
    PARTLY_PROTECTED,
    /** It is important, but has one path all the way. */
    UNPROTECTED,
    /** It is connected, and asks for no more. */
    SERVED,
    /** It could be connected, but is not. */
    LEFT_OUT,
    /** It is too far from every line, or cut off, and was skipped when the input was read. */
    UNREACHABLE;

    /** Returns the words that files use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
