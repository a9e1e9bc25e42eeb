/** The detector that needs no settings. */
@NullMarked
package org.modewatch.detector.auto.internal;

import org.jspecify.annotations.NullMarked;
