/** The states of a machine as symbols. */
@NullMarked
package org.modewatch.symbolizer.states.internal;

import org.jspecify.annotations.NullMarked;
