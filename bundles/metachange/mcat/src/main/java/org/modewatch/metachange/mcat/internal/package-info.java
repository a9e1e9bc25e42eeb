/** Metachanges along time. */
@NullMarked
package org.modewatch.metachange.mcat.internal;

import org.jspecify.annotations.NullMarked;
