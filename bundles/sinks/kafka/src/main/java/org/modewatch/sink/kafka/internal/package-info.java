/** Sends events to a Kafka topic. */
@NullMarked
package org.modewatch.sink.kafka.internal;

import org.jspecify.annotations.NullMarked;
