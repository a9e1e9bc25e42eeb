/** Shows modes and health to Prometheus. */
@NullMarked
package org.modewatch.sink.prometheus.internal;

import org.jspecify.annotations.NullMarked;
