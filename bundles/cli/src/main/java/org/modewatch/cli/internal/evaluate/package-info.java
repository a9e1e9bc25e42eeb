/** The commands that need true labels: evaluate, tune and simulate. */
@NullMarked
package org.modewatch.cli.internal.evaluate;

import org.jspecify.annotations.NullMarked;
