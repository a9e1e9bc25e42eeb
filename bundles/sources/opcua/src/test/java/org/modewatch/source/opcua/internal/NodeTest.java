package org.modewatch.source.opcua.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.ULong;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NodeTest {
    private final Node node = Node.parse("flow = ns=2;s=DB1%2CREAL4").get(0);

    @Test
    void theNameEndsAtTheFirstEqualsSign() {
        assertThat(node.channel()).isEqualTo("flow");
        assertThat(node.id().getIdentifier()).isEqualTo("DB1,REAL4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ns=2;s=Flow", "i=2258", "flow", "=i=1", "flow=", "flow=ns=x;i=1"})
    void anythingElseIsRefusedWithTheRightForm(String item) {
        assertThatThrownBy(() -> Node.parse(item)).hasMessageContainingAll(item, "NAME=NODE");
    }

    @Test
    void everyScalarIsANumber() {
        assertThat(Stream.<Object>of(true, false, (byte) -8, (short) -16, -32, -64L, 20.1f, 20.2, "text")
                        .map(this::number))
                .containsExactly(1.0, 0.0, -8.0, -16.0, -32.0, -64.0, 20.1, 20.2, 4.0);
        assertThat(Stream.<Object>of(UByte.MAX, UShort.MAX, UInteger.MAX, ULong.MAX)
                        .map(this::number))
                .containsExactly(255.0, 65535.0, 0x1p32 - 1, 0x1p64);
        assertThatThrownBy(() -> number(new Double[] {1.0})).hasMessageContainingAll("'flow'", "Double[]");
    }

    @Test
    void badAndUncertainValuesAreMissing() {
        assertThat(node.number(new DataValue(new Variant(1), StatusCode.BAD), String::length))
                .isNaN();
        assertThat(node.number(new DataValue(new Variant(1), StatusCode.UNCERTAIN), String::length))
                .isNaN();
    }

    private double number(Object value) {
        return node.number(new DataValue(new Variant(value)), String::length);
    }
}
