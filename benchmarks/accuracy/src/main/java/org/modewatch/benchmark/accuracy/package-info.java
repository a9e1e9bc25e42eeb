/** Checks the default detector on machines that its constants have not seen. */
@NullMarked
package org.modewatch.benchmark.accuracy;

import org.jspecify.annotations.NullMarked;
