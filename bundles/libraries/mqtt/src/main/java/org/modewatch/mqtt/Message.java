package org.modewatch.mqtt;

/**
 * A message to or from a broker.
 *
 * @param retained going out: the broker is to keep it; coming in: it was kept from before the subscription
 */
public record Message(String topic, byte[] payload, boolean retained) {}
