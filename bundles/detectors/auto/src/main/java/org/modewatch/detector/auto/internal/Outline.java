package org.modewatch.detector.auto.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The moving channels of a stretch, standardised, with each {@code stride} samples averaged into one point. */
final class Outline {
    private final List<float[]> channels = new ArrayList<>();
    private double lost;

    Outline(Past past, int[] waveforms, long first, int points, int stride) {
        double[] boxes = new double[points];
        double[] samples = stride == 1 ? boxes : new double[points * stride];
        for (int channel : waveforms) {
            past.copy(channel, first, samples);
            if (stride > 1) {
                average(samples, stride, boxes);
            }
            add(boxes, samples);
        }
    }

    List<float[]> channels() {
        return channels;
    }

    /** Returns the share of the variance that the averaging took away, as a mean over the channels. */
    double lost() {
        return lost / channels.size();
    }

    /** Returns the share of some points' variance that lies between their two halves, as a mean over the channels. */
    double slowShare(int from, int to) {
        int middle = (from + to) / 2;
        double sum = 0;
        for (float[] points : channels) {
            double mean = mean(points, from, to);
            double halfStep = (mean(points, middle, to) - mean(points, from, middle)) / 2;
            double squares = 0;
            for (int i = from; i < to; i++) {
                squares += (points[i] - mean) * (points[i] - mean);
            }
            sum += Separation.ratio(halfStep * halfStep, squares / (to - from));
        }
        return sum / channels.size();
    }

    private static void average(double[] samples, int stride, double[] boxes) {
        for (int box = 0; box < boxes.length; box++) {
            double mean = 0;
            for (int i = box * stride; i < (box + 1) * stride; i++) {
                mean += samples[i] / stride;
            }
            boxes[box] = mean;
        }
    }

    private void add(double[] boxes, double[] samples) {
        double mean = Arrays.stream(boxes).sum() / boxes.length;
        double variance = variance(boxes, mean);
        if (variance > 0) {
            float[] points = new float[boxes.length];
            double scale = 1 / Math.sqrt(variance);
            for (int i = 0; i < points.length; i++) {
                points[i] = (float) ((boxes[i] - mean) * scale);
            }
            channels.add(points);
            lost += 1 - variance / variance(samples, mean);
        }
    }

    private static double variance(double[] values, double mean) {
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        return squares / values.length;
    }

    private static double mean(float[] points, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += points[i];
        }
        return sum / (to - from);
    }
}
