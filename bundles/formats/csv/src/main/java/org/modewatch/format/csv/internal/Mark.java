package org.modewatch.format.csv.internal;

/** What parts a number's whole from its fraction. The other one may group thousands. */
enum Mark {
    POINT,
    COMMA;

    Mark other() {
        return this == POINT ? COMMA : POINT;
    }
}
