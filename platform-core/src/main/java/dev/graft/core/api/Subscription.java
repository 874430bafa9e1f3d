package dev.graft.core.api;

/** A listener's registration. Close it when the listener goes away. */
public interface Subscription extends AutoCloseable {
  @Override
  void close();
}
