package dev.graft.core.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;

/** What a constructor can ask for: its own codon and addin, the caller's context, the services. */
final class ContextLookup extends Lookup {
  private final List<Object> own;
  private final Lookup context;
  private final Lookup services;

  ContextLookup(List<Object> own, Lookup context, Lookup services) {
    this.own = own;
    this.context = context;
    this.services = services;
  }

  // Spelled out because it is the common case, and a ProxyLookup is slow to start.
  @Override
  public <T> @Nullable T lookup(Class<T> type) {
    for (Object candidate : own) {
      if (type.isInstance(candidate)) {
        return type.cast(candidate);
      }
    }
    T found = context.lookup(type);
    return found != null ? found : services.lookup(type);
  }

  @Override
  public <T> Result<T> lookup(Template<T> template) {
    return new ProxyLookup(Lookups.fixed(own.toArray()), context, services).lookup(template);
  }
}
