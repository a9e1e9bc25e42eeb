/** The distance of probabilistic finite state automata. */
@NullMarked
package org.modewatch.metric.pfsa.internal;

import org.jspecify.annotations.NullMarked;
