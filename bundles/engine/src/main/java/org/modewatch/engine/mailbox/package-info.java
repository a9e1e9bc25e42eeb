/** Makes messages replayable, by writing them to a journal before they are acknowledged. */
@NullMarked
package org.modewatch.engine.mailbox;

import org.jspecify.annotations.NullMarked;
