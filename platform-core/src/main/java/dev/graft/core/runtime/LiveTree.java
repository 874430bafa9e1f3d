package dev.graft.core.runtime;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.ConditionEvaluator;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Doozer;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.core.api.XmlElement;
import dev.graft.core.manifest.Manifest;
import dev.graft.core.manifest.TreePaths;
import dev.graft.core.store.FaultLog;
import dev.graft.core.tree.Entry;
import dev.graft.core.tree.TreeSnapshot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.openide.util.Lookup;

/** The tree of the running addins. Each change swaps in a new snapshot, then tells listeners. */
final class LiveTree implements AddinTree {
  /** A doozer or a condition evaluator that an addin brings. */
  private record Extension(RunningAddin addin, XmlElement element) {}

  private final class State {
    final List<RunningAddin> addins;
    final TreeSnapshot snapshot;
    final IdentityHashMap<Manifest, RunningAddin> owners = new IdentityHashMap<>();
    final Map<String, Extension> extensions = new HashMap<>();
    final Map<String, List<LiveCodon>> codons = new ConcurrentHashMap<>();

    State(List<RunningAddin> addins) {
      this.addins = addins;
      List<Manifest> manifests = new ArrayList<>();
      for (RunningAddin addin : addins) {
        manifests.add(addin.manifest);
        owners.put(addin.manifest, addin);
        for (XmlElement element : addin.imports.extensions()) {
          String key = element.name() + " " + element.attribute("name").orElse("").strip();
          Extension first = extensions.putIfAbsent(key, new Extension(addin, element));
          if (first != null) {
            faults.report(
                Diagnostic.warning(
                    element.location(),
                    "the " + key + " is ignored: " + first.addin() + " has one of that name"));
          }
        }
      }
      snapshot = new TreeSnapshot(manifests, faults::report);
    }
  }

  final FaultLog faults;
  final Expander expander;
  final ServiceLookup services;

  private final Map<String, Listeners> listeners = new ConcurrentHashMap<>();
  private volatile State state;

  LiveTree(FaultLog faults, Settings settings, Directories directories) {
    this.faults = faults;
    expander = new Expander(this, settings, directories);
    services = new ServiceLookup(this, List.of(this, faults, settings, directories));
    state = new State(List.of());
  }

  List<RunningAddin> addins() {
    return state.addins;
  }

  Optional<RunningAddin> owner(Manifest manifest) {
    return Optional.ofNullable(state.owners.get(manifest));
  }

  TreeSnapshot snapshot() {
    return state.snapshot;
  }

  /** Makes {@code addins} the running ones; {@code changed} are those that came or went. */
  void update(List<RunningAddin> addins, List<RunningAddin> changed) {
    State next = new State(addins);
    state = next;
    if (listeners.isEmpty()) {
      return;
    }
    Set<String> paths = new HashSet<>();
    boolean everywhere = false;
    for (RunningAddin addin : changed) {
      addin.manifest.codons().forEach(codon -> paths.add(codon.path()));
      addin.manifest.points().forEach(point -> paths.add(point.path()));
      // These can change what any codon says, or whether it shows.
      everywhere |= !addin.imports.extensions().isEmpty() || !addin.manifest.strings().isEmpty();
    }
    next.snapshot.addIncluders(paths);
    for (Map.Entry<String, Listeners> watched : new TreeMap<>(listeners).entrySet()) {
      if (everywhere
          || paths.stream().anyMatch(path -> TreePaths.isAtOrBelow(path, watched.getKey()))) {
        watched.getValue().fire();
      }
    }
  }

  @Override
  public Subscription onChange(String path, Runnable listener) {
    return listeners
        .computeIfAbsent(TreePaths.normalize(path), key -> new Listeners())
        .add(listener);
  }

  @Override
  public List<Codon> codons(String path) {
    return Collections.unmodifiableList(live(path));
  }

  List<LiveCodon> live(String path) {
    State current = state;
    List<LiveCodon> codons = current.codons.get(path);
    if (codons == null) {
      codons = new ArrayList<>();
      for (Entry entry : current.snapshot.codons(TreePaths.normalize(path))) {
        codons.add(
            new LiveCodon(
                entry, Objects.requireNonNull(current.owners.get(entry.manifest())), this));
      }
      current.codons.put(path, codons);
    }
    return codons;
  }

  List<LiveCodon> withId(String path, String id) {
    List<LiveCodon> found = new ArrayList<>(1);
    for (LiveCodon codon : live(path)) {
      if (codon.id().equals(id)) {
        found.add(codon);
      }
    }
    return found;
  }

  @Override
  public <T> List<T> build(String path, Class<T> type, Lookup context) {
    List<T> items = new ArrayList<>();
    for (LiveCodon codon : live(path)) {
      try {
        if (codon.availability(context) == Codon.Availability.AVAILABLE) {
          Object item = buildOne(codon, type, context);
          if (!type.isInstance(item)) {
            throw new DiagnosticException(
                codon.location(), codon + " does not give a " + type.getName());
          }
          items.add(type.cast(item));
        }
      } catch (Exception | LinkageError e) {
        codon.report(e);
      }
    }
    return items;
  }

  private Object buildOne(LiveCodon codon, Class<?> type, Lookup context) throws Exception {
    String kind = codon.kind();
    if (kind.equals("String")) {
      return codon.required("text");
    } else if (kind.equals("Service")) {
      return codon.shared();
    }
    Extension doozer = kind.equals("Class") ? null : state.extensions.get("Doozer " + kind);
    if (doozer != null) {
      return doozer.addin().inContext(() -> instance(doozer, Doozer.class).build(codon, context));
    }
    // A kind that an extension point declares needs no doozer of its own: it names a class.
    if (kind.equals("Class")
        || snapshot()
            .pointOf(codon.path())
            .filter(point -> point.kinds().contains(kind))
            .isPresent()) {
      return codon.create(type, context);
    }
    throw new DiagnosticException(
        codon.location(), codon + " is left out: no running addin has a doozer named " + kind);
  }

  boolean evaluate(XmlElement condition, RunningAddin owner, Lookup context) {
    String name = condition.required("name").strip();
    Extension evaluator = state.extensions.get("ConditionEvaluator " + name);
    if (evaluator == null) {
      throw new DiagnosticException(
          condition.location(),
          "no running addin has a condition named "
              + name
              + ", so the codons of "
              + owner
              + " inside it are left out");
    }
    return instance(evaluator, ConditionEvaluator.class)
        .holds(new ExpandedAttributes(condition, expander, owner), context);
  }

  private <T> T instance(Extension extension, Class<T> type) {
    RunningAddin addin = extension.addin();
    XmlElement element = extension.element();
    return type.cast(
        addin
            .singleton(element.required("class").strip(), element.location())
            .get(
                () -> {
                  String owner = element.name() + " '" + element.required("name") + "' of " + addin;
                  Lookup context = new ContextLookup(List.of(addin), Lookup.EMPTY, services);
                  return services.track(
                      addin,
                      new Injector(addin, element.location(), owner)
                          .create(element.required("class").strip(), type, context));
                }));
  }

  @Override
  public String expand(String text) {
    return expander.expand(text, null);
  }
}
