package dev.graft.core.runtime;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An object made once, on first use. One that cannot be made fails the same way each time. */
final class Singleton {
  private final Location location;
  private volatile @Nullable Object instance;
  private @Nullable DiagnosticException failure;
  private boolean underway;

  Singleton(Location location) {
    this.location = location;
  }

  Object get(Supplier<Object> factory) {
    Object known = instance;
    return known != null ? known : make(factory);
  }

  private synchronized Object make(Supplier<Object> factory) {
    Object known = instance;
    if (known != null) {
      return known;
    }
    if (failure != null) {
      throw failure;
    }
    if (underway) {
      throw new DiagnosticException(
          location, "this class needs itself, through the constructors of what it asks for");
    }
    underway = true;
    try {
      known = factory.get();
      instance = known;
      return known;
    } catch (DiagnosticException e) {
      failure = e;
      throw e;
    } finally {
      underway = false;
    }
  }
}
