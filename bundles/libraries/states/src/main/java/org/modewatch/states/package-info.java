/**
 * Finds the states of a machine with a tree of thresholds, such as "power_kw above 47". {@link
 * org.modewatch.states.StateTracker} joins the three parts:
 *
 * <ul>
 *   <li>features: {@code Feature}, {@code ChannelFilter}, and the {@code Reservoir} that samples their past;
 *   <li>states: {@code TreeGrower} grows a {@code StateTree}, and {@code Relabelling} carries the old states over;
 *   <li>recognition: {@code Recognizer} follows the stream from state to state, and {@code KnownValues} notices a new one.
 * </ul>
 */
@Export(attribute = {"status=internal", "mandatory:=status"})
@Version("1.0.0")
@NullMarked
package org.modewatch.states;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
