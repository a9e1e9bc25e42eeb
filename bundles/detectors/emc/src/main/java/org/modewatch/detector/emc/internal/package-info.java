/** Evolving Markov Chains (Coşkun, Tümer, Hiller and Becker). */
@NullMarked
package org.modewatch.detector.emc.internal;

import org.jspecify.annotations.NullMarked;
