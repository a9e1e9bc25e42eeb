/** Reads JSON and JSON Lines. */
@NullMarked
package org.modewatch.format.json.internal;

import org.jspecify.annotations.NullMarked;
