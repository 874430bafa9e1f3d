package dev.graft.language;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Subscription;
import dev.graft.language.api.Change;
import dev.graft.language.api.Languages;
import dev.graft.language.edit.Transaction;
import java.nio.file.Path;
import java.security.Provider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Makes each provider once, and forgets it when its codon goes. */
final class Registry implements Languages, AutoCloseable {
  private static final String ROOT = "/Graft/Languages";
  private final AddinTree tree;
  private final Map<Class<?>, List<Lazy<?>>> known = new HashMap<>();
  private final Subscription following;

  Registry(AddinTree tree) {
    this.tree = tree;
    following = tree.onChange(ROOT, this::refresh);
  }

  private synchronized void refresh() {
    known.replaceAll(this::read);
  }

  private List<Lazy<?>> read(Class<?> feature, List<Lazy<?>> before) {
    List<Lazy<?>> now = new ArrayList<>();
    for (Codon codon : tree.codons(ROOT + "/" + feature.getSimpleName() + "s")) {
      now.add(
          before.stream()
              .filter(old -> old.codon.equals(codon))
              .findFirst()
              .orElseGet(() -> new Lazy<>(codon, feature)));
    }
    return now;
  }

  @Override
  @SuppressWarnings("unchecked") // each list holds the providers of its key
  public <T> List<Provider<T>> all(Class<T> feature) {
    List<Lazy<?>> providers;
    synchronized (this) {
      providers = known.computeIfAbsent(feature, type -> read(type, List.of()));
    }
    return providers.stream()
        .filter(
            provider -> provider.codon.availability(Lookup.EMPTY) == Codon.Availability.AVAILABLE)
        .map(provider -> (Provider<T>) provider)
        .toList();
  }

  @Override
  public <T> List<Provider<T>> of(Class<T> feature, Path file) {
    return all(feature).stream().filter(provider -> provider.codon().fit(file) > 0).toList();
  }

  @Override
  public Applied apply(Change change) {
    return Transaction.of(change).commit();
  }

  @Override
  public void close() {
    following.close();
  }

  private static final class Lazy<T> implements Provider<T> {
    private final Codon codon;
    private final Class<T> type;
    private volatile @Nullable T instance;

    Lazy(Codon codon, Class<T> type) {
      this.codon = codon;
      this.type = type;
    }

    @Override
    public Codon codon() {
      return codon;
    }

    @Override
    public Optional<T> ifLoaded() {
      return Optional.ofNullable(instance);
    }

    private synchronized T load() {
      T made = instance == null ? codon.create(type, Lookup.EMPTY) : instance;
      instance = made;
      return made;
    }

    @Override
    public <R> R ask(Function<T, R> question) {
      T provider = load();
      Thread thread = Thread.currentThread();
      ClassLoader before = thread.getContextClassLoader();
      thread.setContextClassLoader(provider.getClass().getClassLoader());
      try {
        return question.apply(provider);
      } finally {
        thread.setContextClassLoader(before);
      }
    }
  }
}
