package dev.graft.core.runtime;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Faults;
import dev.graft.core.manifest.Guard;
import dev.graft.core.manifest.Manifest;
import dev.graft.core.resolve.Resolution;
import dev.graft.core.resolve.Resolver;
import dev.graft.core.store.FaultLog;
import dev.graft.core.store.FileSettings;
import dev.graft.core.tree.TreeSnapshot;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.openide.util.Lookup;

/** The running addins. {@link #run} starts and stops them to match a set of manifests. */
public final class Platform implements AutoCloseable {
  /**
   * What running a set of manifests comes to.
   *
   * @param stopping the identities of the addins that have to stop, dependents first
   */
  public record Plan(Resolution resolution, List<String> stopping) {}

  /** What a running addin has cost so far. */
  public record Usage(Duration startup, boolean loaded) {}

  private final Manifest core;
  private final FaultLog faults;
  private final LiveTree tree;
  private final AddinHost host;

  /** Creates a platform on which nothing runs yet. {@code traces} gets each reported exception. */
  public Platform(Manifest core, Directories directories, Consumer<Throwable> traces) {
    this.core = core;
    host = new AddinHost(core.exports());
    faults =
        new FaultLog(directories.user().resolve("logs").resolve("graft.log"), traces, this::blame);
    tree =
        new LiveTree(
            faults,
            new FileSettings(directories.user().resolve("settings.properties"), faults),
            directories);
    provide(this);
  }

  /** Adds a service that no manifest declares. */
  public void provide(Object service) {
    tree.services.provide(service);
  }

  public void supervise(Supervisor supervisor) {
    host.supervise(supervisor);
  }

  /** Says that addins' code will soon be needed. */
  public void prepare() {
    host.prepare();
  }

  /** Ends the counting of start-up costs. */
  public void startupFinished() {
    host.startupFinished();
  }

  public Manifest core() {
    return core;
  }

  public AddinTree tree() {
    return tree;
  }

  public TreeSnapshot snapshot() {
    return tree.snapshot();
  }

  public Lookup services() {
    return tree.services;
  }

  public Faults faults() {
    return faults;
  }

  public void forgetFaultsIn(Path folder) {
    faults.forget(folder);
  }

  public Usage usage(Manifest manifest) {
    return tree.owner(manifest).map(RunningAddin::usage).orElse(new Usage(Duration.ZERO, false));
  }

  /** An addin's jars, and the doozers and conditions in them; empty if that cannot be decided. */
  public Optional<Imports> imports(Manifest manifest) {
    try {
      return Optional.of(new Imports(manifest, tree.expander));
    } catch (DiagnosticException e) {
      return Optional.empty();
    }
  }

  /** Whether a condition around a codon of a running addin holds now. */
  public boolean holds(Manifest manifest, Guard guard, Lookup context) {
    return tree.owner(manifest)
        .map(owner -> guard.holds(leaf -> tree.evaluate(leaf, owner, context)))
        .orElse(true);
  }

  /** Works out what {@link #run} would do, and does none of it. */
  public Plan plan(Collection<Manifest> manifests) {
    Resolution resolution = resolve(manifests);
    return new Plan(
        resolution,
        tree.addins().isEmpty()
            ? List.of()
            : stopping(addinsOf(resolution)).stream().map(RunningAddin::id).toList());
  }

  public Resolution resolve(Collection<Manifest> manifests) {
    List<Manifest> all = new ArrayList<>(manifests);
    all.add(core);
    return Resolver.resolve(all, this::veto);
  }

  private Optional<Diagnostic> veto(Manifest manifest) {
    try {
      new Imports(manifest, tree.expander).check();
      return Optional.empty();
    } catch (DiagnosticException e) {
      return Optional.of(Diagnostic.warning(e.diagnostic().location(), e.diagnostic().message()));
    }
  }

  /**
   * Makes these the addins that run. One keeps running if its manifest is the same object as before
   * and its dependencies keep running too. Any other stops first, and is then started afresh.
   */
  public synchronized List<Unloaded> run(Resolution resolution) {
    List<RunningAddin> next = addinsOf(resolution);
    List<RunningAddin> stopping = stopping(next);
    Set<RunningAddin> before = new HashSet<>(tree.addins());
    List<Unloaded> unloaded = List.of();
    if (!stopping.isEmpty()) {
      tree.update(next.stream().filter(before::contains).toList(), stopping);
      unloaded = stop(stopping);
      stopping.forEach(addin -> faults.forget(addin.folder()));
    }
    List<RunningAddin> starting = new ArrayList<>(next);
    starting.removeAll(before);
    for (RunningAddin addin : starting) {
      addin.manifest.problems().forEach(faults::report);
    }
    if (!starting.isEmpty()) {
      tree.update(next, starting);
    }
    return unloaded;
  }

  private List<RunningAddin> addinsOf(Resolution resolution) {
    IdentityHashMap<Manifest, RunningAddin> made = new IdentityHashMap<>();
    List<RunningAddin> addins = new ArrayList<>();
    for (Resolution.Running resolved : resolution.running()) {
      Manifest manifest = resolved.manifest();
      List<RunningAddin> dependencies = new ArrayList<>();
      for (Manifest dependency : resolved.dependencies()) {
        dependencies.add(made.get(dependency));
      }
      RunningAddin addin = tree.owner(manifest).orElse(null);
      if (addin == null || !addin.dependencies.equals(dependencies)) {
        ClassLoader loader =
            manifest.id().equals(core.id()) ? Platform.class.getClassLoader() : null;
        addin =
            new RunningAddin(
                manifest, new Imports(manifest, tree.expander), dependencies, host, faults, loader);
      }
      made.put(manifest, addin);
      addins.add(addin);
    }
    return List.copyOf(addins);
  }

  private List<RunningAddin> stopping(List<RunningAddin> next) {
    List<RunningAddin> stopping = new ArrayList<>(tree.addins());
    stopping.removeAll(new HashSet<>(next));
    Collections.reverse(stopping);
    return stopping;
  }

  private List<Unloaded> stop(List<RunningAddin> addins) {
    addins.forEach(tree.services::close);
    Set<Thread> threads = Thread.getAllStackTraces().keySet();
    List<ClassLoader> loaders = new ArrayList<>();
    List<Unloaded> unloaded = new ArrayList<>();
    for (RunningAddin addin : addins) {
      addin
          .stop()
          .ifPresent(
              loader -> {
                loaders.add(loader);
                unloaded.add(new Unloaded(addin.id(), loader, threads));
              });
    }
    host.unload(loaders);
    return unloaded;
  }

  /** Of the addins on the stack, the most dependent one: the others were only called by it. */
  private Optional<String> blame(Throwable failure) {
    Set<String> classes = new HashSet<>();
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable cause = failure; cause != null && seen.add(cause); cause = cause.getCause()) {
      for (StackTraceElement frame : cause.getStackTrace()) {
        if (frame.getModuleName() == null) {
          classes.add(frame.getClassName());
        }
      }
    }
    for (RunningAddin addin : stopping(List.of())) {
      if (classes.stream().anyMatch(addin::defines)) {
        return Optional.of(addin.id());
      }
    }
    return Optional.empty();
  }

  /** Closes the services. The class loaders stay, since the process is about to end. */
  @Override
  public synchronized void close() {
    stopping(List.of()).forEach(tree.services::close);
  }
}
