/** Segmentation by density tracking (Kohlmorgen and Lemm). */
@NullMarked
package org.modewatch.detector.density.internal;

import org.jspecify.annotations.NullMarked;
