/** Keeps modes in checkpoint files. */
@NullMarked
package org.modewatch.store.file.internal;

import org.jspecify.annotations.NullMarked;
