/** Repeats the experiments of the five papers on our plugins. */
@NullMarked
package org.modewatch.benchmark.papers;

import org.jspecify.annotations.NullMarked;
