package dev.ramify.daemon.cluster;

import java.util.UUID;
import org.apache.ignite.Ignite;
import org.apache.ignite.Ignition;
import org.apache.ignite.lang.IgniteCallable;

/**
 * The one thing that members send each other. It holds only text and bytes, and on arrival goes to that member's
 * {@link Receiver}.
 */
final class Call implements IgniteCallable<byte[]> {
    private static final long serialVersionUID = 1L;

    /** What a call asks for. */
    enum Verb {
        /** To a helper: work on this job. It returns when the help ends, with one byte if there was any. */
        HELP,
        /** To a helper: there is a better solution to fetch. */
        NUDGE,
        /** To the owner: send the job's request. */
        FETCH,
        /** To the owner: take this parcel, and send one back. */
        EXCHANGE
    }

    /** A member's answers. */
    interface Receiver {
        byte[] answer(Verb verb, UUID sender, String session, byte[] body) throws Exception;
    }

    private final String verb;
    private final UUID sender;
    private final String session;
    private final byte[] body;

    Call(Verb verb, UUID sender, String session, byte[] body) {
        this.verb = verb.name();
        this.sender = sender;
        this.session = session;
        this.body = body;
    }

    static void receiveOn(Ignite node, Receiver receiver) {
        node.cluster().<String, Receiver>nodeLocalMap().put(Receiver.class.getName(), receiver);
    }

    @Override
    public byte[] call() throws Exception {
        Receiver receiver = Ignition.localIgnite()
                .cluster()
                .<String, Receiver>nodeLocalMap()
                .get(Receiver.class.getName());
        // A member that is just starting has no room yet.
        return receiver == null ? new byte[0] : receiver.answer(Verb.valueOf(verb), sender, session, body);
    }
}
