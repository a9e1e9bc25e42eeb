/** Publishes events to an MQTT broker. */
@NullMarked
package org.modewatch.sink.mqtt.internal;

import org.jspecify.annotations.NullMarked;
