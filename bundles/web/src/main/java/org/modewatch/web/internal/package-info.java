/** The HTTP server: who may ask, the JSON API, and the files of the dashboard. */
@NullMarked
package org.modewatch.web.internal;

import org.jspecify.annotations.NullMarked;
