/** Boots Apache Felix with the bundles of the distribution. */
@NullMarked
package org.modewatch.launcher;

import org.jspecify.annotations.NullMarked;
