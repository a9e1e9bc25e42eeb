package org.modewatch.store.memory.internal;

import org.modewatch.api.store.StoreFactory;
import org.modewatch.testkit.StoreContract;

class MemoryStoreTest extends StoreContract {
    @Override
    protected StoreFactory factory() {
        return new MemoryStoreFactory();
    }

    @Override
    protected boolean lasts() {
        return false;
    }
}
