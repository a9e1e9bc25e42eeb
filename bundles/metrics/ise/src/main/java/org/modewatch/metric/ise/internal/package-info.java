/** The integrated squared error. */
@NullMarked
package org.modewatch.metric.ise.internal;

import org.jspecify.annotations.NullMarked;
