/** The Hellinger distance. */
@NullMarked
package org.modewatch.metric.hellinger.internal;

import org.jspecify.annotations.NullMarked;
