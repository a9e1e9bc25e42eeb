/** Hosts the engine's streams in Kafka Streams, which does all the partitioning and failover. */
@NullMarked
package org.modewatch.cluster.internal;

import org.jspecify.annotations.NullMarked;
