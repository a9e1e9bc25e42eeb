package org.modewatch.engine.book;

import org.modewatch.api.output.Event.Difference.Aspect;

/** One aspect of one channel, such as the spread of the third. */
record Trait(int column, Aspect aspect) {}
