package org.exactsdp.bench.store;

import java.io.IOException;

/** A file of the store is damaged, or is not the one that was expected. */
public final class StoreException extends IOException {
  private static final long serialVersionUID = 1;

  StoreException(String file, String complaint) {
    super(file + ": " + complaint);
  }
}
