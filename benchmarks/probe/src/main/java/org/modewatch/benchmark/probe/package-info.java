/** A source and a sink that measure the service from within. */
@NullMarked
package org.modewatch.benchmark.probe;

import org.jspecify.annotations.NullMarked;
