package dev.graft.core.runtime;

import dev.graft.core.api.Addin;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Location;
import dev.graft.core.manifest.Guard;
import dev.graft.core.tree.Entry;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** A codon of a running addin. It stays equal to itself across changes of the tree. */
final class LiveCodon implements Codon {
  private final Entry entry;
  private final RunningAddin addin;
  private final LiveTree tree;
  private final ExpandedAttributes attributes;

  LiveCodon(Entry entry, RunningAddin addin, LiveTree tree) {
    this.entry = entry;
    this.addin = addin;
    this.tree = tree;
    attributes = new ExpandedAttributes(entry.declaration().element(), tree.expander, addin);
  }

  @Override
  public String path() {
    return entry.declaration().path();
  }

  @Override
  public String id() {
    return entry.declaration().id();
  }

  @Override
  public String kind() {
    return entry.declaration().kind();
  }

  @Override
  public Addin addin() {
    return addin;
  }

  @Override
  public String childPath() {
    return entry.declaration().childPath();
  }

  @Override
  public Location location() {
    return attributes.location();
  }

  @Override
  public Optional<String> attribute(String name) {
    return attributes.attribute(name);
  }

  Optional<String> rawAttribute(String name) {
    return attributes.element().attribute(name);
  }

  @Override
  public Availability availability(Lookup context) {
    Availability result = Availability.AVAILABLE;
    try {
      for (Guard guard : entry.guards()) {
        if ((result == Availability.AVAILABLE || !guard.disables())
            && !guard.holds(leaf -> tree.evaluate(leaf, addin, context))) {
          if (!guard.disables()) {
            return Availability.EXCLUDED;
          }
          result = Availability.DISABLED;
        }
      }
    } catch (RuntimeException | LinkageError e) {
      tree.faults.report(e, location(), "a condition of " + this);
      return Availability.EXCLUDED;
    }
    return result;
  }

  @Override
  public <T> T create(Class<T> type, Lookup context) {
    return new Injector(addin, location(), toString())
        .create(className(), type, new ContextLookup(List.of(this, addin), context, tree.services));
  }

  // A service without a class is its own implementation.
  private String className() {
    return (kind().equals("Service") ? attribute("class").orElse(id()) : required("class")).strip();
  }

  /** The one instance of its class, for services and tag providers. */
  Object shared() {
    return addin
        .singleton(className(), location())
        .get(() -> tree.services.track(addin, create(Object.class, Lookup.EMPTY)));
  }

  @Override
  public <T> Optional<T> call(Callable<@Nullable T> code) {
    try {
      return Optional.ofNullable(addin.inContext(code));
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      report(e);
      return Optional.empty();
    }
  }

  void report(Throwable failure) {
    tree.faults.report(failure, location(), toString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LiveCodon codon
        && addin == codon.addin
        && location().toString().equals(codon.location().toString());
  }

  @Override
  public int hashCode() {
    return 31 * addin.hashCode() + location().line();
  }

  @Override
  public String toString() {
    return entry.toString();
  }
}
