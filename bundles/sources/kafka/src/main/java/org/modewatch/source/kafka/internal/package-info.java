/** Reads samples from a Kafka topic. */
@NullMarked
package org.modewatch.source.kafka.internal;

import org.jspecify.annotations.NullMarked;
