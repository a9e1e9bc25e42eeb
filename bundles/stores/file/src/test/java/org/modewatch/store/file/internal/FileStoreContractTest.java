package org.modewatch.store.file.internal;

import org.modewatch.api.store.StoreFactory;
import org.modewatch.testkit.StoreContract;

class FileStoreContractTest extends StoreContract {
    @Override
    protected StoreFactory factory() {
        return new FileStoreFactory();
    }
}
