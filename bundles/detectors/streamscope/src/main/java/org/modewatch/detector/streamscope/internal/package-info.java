/** StreamScope (Kawabata, Matsubara and Sakurai). */
@NullMarked
package org.modewatch.detector.streamscope.internal;

import org.jspecify.annotations.NullMarked;
