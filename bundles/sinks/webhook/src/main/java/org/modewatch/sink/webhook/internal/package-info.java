/** Posts events to a URL. */
@NullMarked
package org.modewatch.sink.webhook.internal;

import org.jspecify.annotations.NullMarked;
