/** Change points by sequential minimum description length (Fukushima and Yamanishi). */
@NullMarked
package org.modewatch.detector.smdl.internal;

import org.jspecify.annotations.NullMarked;
