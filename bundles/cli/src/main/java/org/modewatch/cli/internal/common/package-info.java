/** What several commands share. */
@NullMarked
package org.modewatch.cli.internal.common;

import org.jspecify.annotations.NullMarked;
