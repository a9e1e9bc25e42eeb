/** Takes samples that are posted to the web server. */
@NullMarked
package org.modewatch.source.http.internal;

import org.jspecify.annotations.NullMarked;
