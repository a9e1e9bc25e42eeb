/** Takes samples from an MQTT broker. */
@NullMarked
package org.modewatch.source.mqtt.internal;

import org.jspecify.annotations.NullMarked;
