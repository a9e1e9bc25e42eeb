/** Real servers for the tests of several bundles. Not part of the distribution. */
@NullMarked
package org.modewatch.testing;

import org.jspecify.annotations.NullMarked;
