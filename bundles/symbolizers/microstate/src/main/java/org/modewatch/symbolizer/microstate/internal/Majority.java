package org.modewatch.symbolizer.microstate.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.modewatch.api.StateReader;
import org.modewatch.api.StateWriter;
import org.modewatch.api.UnreadableStateException;

/** Smooths symbols by a vote among the latest. The winner stays until another has more votes. */
final class Majority {
    private final int[] ballots;
    private final int[] votes;
    private int cast;
    private int slot;
    private int winner;

    Majority(int voters, int alphabet) {
        ballots = new int[voters];
        votes = new int[alphabet];
    }

    /** Takes the next symbol and returns the winner. */
    int vote(int symbol) {
        if (cast == ballots.length) {
            votes[ballots[slot]]--;
        } else {
            cast++;
        }
        ballots[slot] = symbol;
        slot = (slot + 1) % ballots.length;
        votes[symbol]++;
        for (int rival = 0; rival < votes.length; rival++) {
            if (votes[rival] > votes[winner]) {
                winner = rival;
            }
        }
        return winner;
    }

    void clear() {
        Arrays.fill(votes, 0);
        cast = 0;
    }

    void save(StateWriter out) {
        out.writeInts(IntStream.range(slot - cast, slot)
                .map(i -> ballots[Math.floorMod(i, ballots.length)])
                .toArray());
        out.writeInt(winner);
    }

    void restore(StateReader in) {
        for (int symbol : in.readInts()) {
            vote(checked(symbol));
        }
        winner = checked(in.readInt());
    }

    private int checked(int symbol) {
        if (symbol < 0 || symbol >= votes.length) {
            throw new UnreadableStateException("the state is for another alphabet");
        }
        return symbol;
    }
}
