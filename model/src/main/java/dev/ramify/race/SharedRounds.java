package dev.ramify.race;

/**
 * One process's end of work that goes in rounds, each of numbered pieces. The leader posts a round and takes its pieces
 * from the first on, while others are handed them from the last down. The leader waits for nobody: it goes on to each
 * piece whose result is still missing. So a piece may be done twice, and a lost one needs no care.
 *
 * <p>One thread calls {@link #report} and {@link #accept} in turn, while others work.
 */
public non-sealed interface SharedRounds extends SharedWork {
    Dispatch report();

    /** Takes the answer to the latest report. */
    void accept(Dispatch answer);

    /** Tells whether no more pieces will come, though reports go on until the leader has other work to share. */
    boolean isOver();
}
