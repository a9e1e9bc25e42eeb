package org.modewatch.api;

/**
 * How a running pipeline is doing. The counts are since the process started.
 *
 * @param healthy false while it is starting, failed or waiting
 * @param backlog samples that were read and wait to be processed
 * @param rejected rows and messages that were left out
 * @param faults how often it has failed
 */
public record Vitals(boolean healthy, long backlog, long rejected, long faults) {}
