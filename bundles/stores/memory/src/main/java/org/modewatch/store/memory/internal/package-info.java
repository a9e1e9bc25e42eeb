/** Keeps modes until the process ends. */
@NullMarked
package org.modewatch.store.memory.internal;

import org.jspecify.annotations.NullMarked;
