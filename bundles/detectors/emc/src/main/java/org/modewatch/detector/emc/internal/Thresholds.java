package org.modewatch.detector.emc.internal;

/** How far the estimate may move between checks (delta), and lie from a mode (eta). 0 stands for automatic. */
record Thresholds(double deltaFast, double deltaSlow, double etaFast, double etaSlow) {}
