package dev.graft.core.runtime;

import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Subscription;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.LookupEvent;
import org.openide.util.LookupListener;
import org.openide.util.lookup.Lookups;

/**
 * The services: those of the core, and the codons at {@code /Graft/Services}, made on first use.
 */
final class ServiceLookup extends Lookup {
  private static final String PATH = "/Graft/Services";

  private record Open(RunningAddin addin, AutoCloseable service) {}

  private final LiveTree tree;
  private final List<Object> builtIn;
  private final Deque<Open> open = new ConcurrentLinkedDeque<>();

  ServiceLookup(LiveTree tree, List<Object> builtIn) {
    this.tree = tree;
    this.builtIn = new CopyOnWriteArrayList<>(builtIn);
  }

  void provide(Object service) {
    builtIn.add(service);
  }

  @Override
  public <T> @Nullable T lookup(Class<T> type) {
    List<T> first = instances(type, 1);
    return first.isEmpty() ? null : first.get(0);
  }

  // Codons are matched by name, so asking for one service loads no other.
  private <T> List<T> instances(Class<T> type, int limit) {
    List<T> found = new ArrayList<>();
    for (Object service : builtIn) {
      if (type != Object.class && type.isInstance(service)) {
        found.add(type.cast(service));
      }
    }
    for (LiveCodon codon : tree.withId(PATH, type.getName())) {
      if (found.size() < limit
          && codon.availability(Lookup.EMPTY) == Codon.Availability.AVAILABLE) {
        try {
          Object service = codon.shared();
          if (!type.isInstance(service)) {
            throw new DiagnosticException(
                codon.location(),
                codon + ": " + service.getClass().getName() + " is not a " + type.getName());
          }
          found.add(type.cast(service));
        } catch (DiagnosticException e) {
          codon.report(e);
        }
      }
    }
    return found;
  }

  /** Remembers to close a service when its addin stops. */
  Object track(RunningAddin addin, Object service) {
    if (service instanceof AutoCloseable closeable) {
      open.push(new Open(addin, closeable));
    }
    return service;
  }

  /** Closes an addin's services, each before those it was constructed from. */
  void close(RunningAddin addin) {
    for (Iterator<Open> all = open.iterator(); all.hasNext(); ) {
      Open next = all.next();
      if (addin.equals(next.addin())) {
        all.remove();
        try {
          next.service().close();
        } catch (Exception | LinkageError e) {
          tree.faults.report(e, null, "closing a service of " + next.addin());
        }
      }
    }
  }

  @Override
  public <T> Result<T> lookup(Template<T> template) {
    return new LiveResult<>(template.getType());
  }

  private final class LiveResult<T> extends Result<T> {
    private final Class<T> type;
    private final Map<LookupListener, Subscription> listeners = new ConcurrentHashMap<>();

    LiveResult(Class<T> type) {
      this.type = type;
    }

    @Override
    public void addLookupListener(LookupListener listener) {
      listeners.computeIfAbsent(
          listener, added -> tree.onChange(PATH, () -> added.resultChanged(new LookupEvent(this))));
    }

    @Override
    public void removeLookupListener(LookupListener listener) {
      Optional.ofNullable(listeners.remove(listener)).ifPresent(Subscription::close);
    }

    @Override
    public Collection<? extends T> allInstances() {
      return instances(type, Integer.MAX_VALUE);
    }

    @Override
    public Set<Class<? extends T>> allClasses() {
      return fixed().allClasses();
    }

    @Override
    public Collection<? extends Item<T>> allItems() {
      return fixed().allItems();
    }

    private Result<T> fixed() {
      return Lookups.fixed(allInstances().toArray()).lookupResult(type);
    }
  }
}
