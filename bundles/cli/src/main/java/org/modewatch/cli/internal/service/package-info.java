/** The commands of the live service: run, check and shell. */
@NullMarked
package org.modewatch.cli.internal.service;

import org.jspecify.annotations.NullMarked;
