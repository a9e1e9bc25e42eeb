/** Metachanges along time and state together. */
@NullMarked
package org.modewatch.metachange.mci.internal;

import org.jspecify.annotations.NullMarked;
