/** Metachanges along state. */
@NullMarked
package org.modewatch.metachange.mcas.internal;

import org.jspecify.annotations.NullMarked;
