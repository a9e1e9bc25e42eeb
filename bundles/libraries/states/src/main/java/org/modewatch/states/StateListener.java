package org.modewatch.states;

/** Hears what a {@link StateTracker} finds. A state is a positive number that is never used for another state. */
public interface StateListener {
    /** Hears nothing. */
    StateListener NONE = new StateListener() {};

    /** The stream has been in {@code state} since the position {@code start}. */
    default void enter(int state, long start) {}

    /** The positions from {@code from} up to, but not including, {@code to} were really in {@code state}. */
    default void revise(long from, long to, int state) {}

    /** Two states have turned out to be one. */
    default void merge(int absorbed, int into) {}

    /** Returns whether a state must not be merged away, because a user relies on it. */
    default boolean isPinned(int state) {
        return false;
    }

    /** Returns whether the listener tells several modes of some state apart by the texture of a channel. */
    default boolean isDividedByTexture(int channel) {
        return false;
    }
}
