package org.modewatch.source.opcua.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.eclipse.milo.opcua.stack.core.UaRuntimeException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExpandedNodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.modewatch.api.BadInputException;

/** A variable of the server, and the channel that it feeds. */
record Node(String channel, ExpandedNodeId id) {
    private static final int MOST = 1000;

    /** Reads the setting {@code nodes}. */
    static List<Node> parse(String... items) {
        if (items.length == 0 || items.length > MOST) {
            throw new BadInputException("nodes: there must be 1 to " + MOST + ", not " + items.length);
        }
        List<Node> nodes = Arrays.stream(items).map(Node::parseOne).toList();
        Set<String> channels = new HashSet<>();
        for (Node node : nodes) {
            if (!channels.add(node.channel)) {
                throw new BadInputException("nodes: two are called '" + node.channel + "'");
            }
        }
        return nodes;
    }

    private static Node parseOne(String item) {
        int split = item.indexOf('=');
        String form = "nodes: '" + item + "' is not NAME=NODE, such as flow=ns=2;s=Pump.Flow; write a comma as %2C";
        if (split < 1) {
            throw new BadInputException(form);
        }
        try {
            String id = item.substring(split + 1).strip().replace("%2C", ",");
            return new Node(item.substring(0, split).strip(), ExpandedNodeId.parse(id));
        } catch (UaRuntimeException e) {
            throw new BadInputException(form, e);
        }
    }

    /** Returns the number that {@code data} stands for; NaN unless its quality is good. */
    double number(DataValue data, ToDoubleFunction<String> words) {
        Object value = data.value().value();
        if (value == null || !data.statusCode().isGood()) {
            return Double.NaN;
        } else if (value instanceof Float single) {
            return Double.parseDouble(single.toString()); // 20.1 as the user sees it, not 20.100000381
        } else if (value instanceof Number number) {
            return number.doubleValue();
        } else if (value instanceof Boolean on) {
            return on ? 1 : 0;
        } else if (value instanceof String text) {
            return words.applyAsDouble(text);
        } else if (value instanceof LocalizedText text) {
            return words.applyAsDouble(Objects.toString(text.getText(), ""));
        }
        throw new BadInputException(
                this + " holds a " + value.getClass().getSimpleName() + ", not a single number, boolean or text");
    }

    @Override
    public String toString() {
        return "the node " + id.toParseableString() + " of '" + channel + "'";
    }
}
