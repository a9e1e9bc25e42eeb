package org.modewatch.engine.service;

import org.modewatch.api.BadInputException;

/** What every implementation of {@link Controls} refuses before it changes anything. */
public final class Requests {
    private static final int LONGEST_NAME = 200;

    private Requests() {}

    public static void checkName(String name) {
        if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException("a name is one line of at most " + LONGEST_NAME + " characters");
        }
    }

    public static void checkMerge(int first, int second) {
        if (first == second) {
            throw new BadInputException("name two different modes to merge");
        }
    }
}
