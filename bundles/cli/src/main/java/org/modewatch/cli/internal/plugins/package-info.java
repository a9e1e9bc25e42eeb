/** The commands about plugins: list, describe and new. */
@NullMarked
package org.modewatch.cli.internal.plugins;

import org.jspecify.annotations.NullMarked;
