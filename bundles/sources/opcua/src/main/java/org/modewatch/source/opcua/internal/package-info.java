/** Subscribes to nodes of an OPC UA server. */
@NullMarked
package org.modewatch.source.opcua.internal;

import org.jspecify.annotations.NullMarked;
