/** Hierarchical symbolic dynamic filtering (Akintayo and Sarkar). */
@NullMarked
package org.modewatch.detector.hsdf.internal;

import org.jspecify.annotations.NullMarked;
