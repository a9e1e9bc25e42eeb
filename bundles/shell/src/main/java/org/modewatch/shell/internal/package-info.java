/** The Gogo shell with modewatch's commands, and its client. */
@NullMarked
package org.modewatch.shell.internal;

import org.jspecify.annotations.NullMarked;
