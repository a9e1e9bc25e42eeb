/** Takes samples from Sparkplug B edge nodes. */
@NullMarked
package org.modewatch.source.sparkplug.internal;

import org.jspecify.annotations.NullMarked;
