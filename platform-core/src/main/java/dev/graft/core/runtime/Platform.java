package dev.graft.core.runtime;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Faults;
import dev.graft.core.manifest.Manifest;
import dev.graft.core.resolve.Resolution;
import dev.graft.core.resolve.Resolver;
import dev.graft.core.store.FaultLog;
import dev.graft.core.store.FileSettings;
import dev.graft.core.tree.TreeSnapshot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** The running addins. {@link #run} starts and stops them to match a set of manifests. */
public final class Platform implements AutoCloseable {
  private final Manifest core;
  private final FaultLog faults;
  private final LiveTree tree;
  private final AtomicReference<@Nullable ModuleSystem> modules = new AtomicReference<>();

  /**
   * Creates a platform on which only the core runs.
   *
   * @param traces gets each reported exception
   * @param services what addins can ask for beside the core's own services
   */
  public Platform(
      Manifest core, Directories directories, Consumer<Throwable> traces, List<Object> services) {
    this.core = core;
    faults =
        new FaultLog(directories.user().resolve("logs").resolve("graft.log"), traces, this::blame);
    List<Object> builtIn = new ArrayList<>(services);
    builtIn.add(this);
    tree =
        new LiveTree(
            faults,
            new FileSettings(directories.user().resolve("settings.properties"), faults),
            directories,
            builtIn);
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

  /**
   * Makes these the addins that run, as far as they can. One keeps running if its manifest is the
   * same object as before and its dependencies keep running too; any other is started afresh.
   */
  public synchronized Resolution run(Collection<Manifest> manifests) {
    List<Manifest> all = new ArrayList<>(manifests);
    all.add(core);
    IdentityHashMap<Manifest, Imports> imports = new IdentityHashMap<>();
    Resolution resolution = Resolver.resolve(all, manifest -> veto(manifest, imports));
    resolution.problems().forEach(faults::report);

    IdentityHashMap<Manifest, RunningAddin> before = new IdentityHashMap<>();
    tree.addins().forEach(addin -> before.put(addin.manifest, addin));
    IdentityHashMap<Manifest, RunningAddin> after = new IdentityHashMap<>();
    List<RunningAddin> running = new ArrayList<>();
    List<RunningAddin> changed = new ArrayList<>();
    for (Resolution.Running resolved : resolution.running()) {
      Manifest manifest = resolved.manifest();
      List<RunningAddin> dependencies = resolved.dependencies().stream().map(after::get).toList();
      RunningAddin addin = before.get(manifest);
      if (addin != null && addin.dependencies.equals(dependencies)) {
        before.remove(manifest);
      } else {
        ClassLoader loader =
            manifest.id().equals(core.id()) ? Platform.class.getClassLoader() : null;
        addin =
            new RunningAddin(
                manifest,
                Objects.requireNonNull(imports.get(manifest)),
                dependencies,
                this::modules,
                loader);
        manifest.problems().forEach(faults::report);
        changed.add(addin);
      }
      after.put(manifest, addin);
      running.add(addin);
    }
    changed.addAll(before.values());
    tree.update(List.copyOf(running), changed);
    stop(Set.copyOf(before.values()));
    return resolution;
  }

  private Optional<Diagnostic> veto(Manifest manifest, IdentityHashMap<Manifest, Imports> decided) {
    try {
      Imports imports = new Imports(manifest, tree.expander);
      imports.check();
      decided.put(manifest, imports);
      return Optional.empty();
    } catch (DiagnosticException e) {
      return Optional.of(Diagnostic.warning(e.diagnostic().location(), e.diagnostic().message()));
    }
  }

  private void stop(Set<RunningAddin> addins) {
    tree.services.close(addins);
    List<ClassLoader> loaders = new ArrayList<>();
    addins.forEach(addin -> addin.stop().ifPresent(loaders::add));
    if (!loaders.isEmpty()) {
      modules().stop(loaders);
    }
  }

  // Made on first use, so that a command that loads no addin's code does not pay for it.
  private ModuleSystem modules() {
    synchronized (modules) {
      return Objects.requireNonNull(
          modules.updateAndGet(known -> known != null ? known : new ModuleSystem()));
    }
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
    List<RunningAddin> addins = tree.addins();
    for (int i = addins.size() - 1; i >= 0; i--) {
      if (classes.stream().anyMatch(addins.get(i)::defines)) {
        return Optional.of(addins.get(i).id());
      }
    }
    return Optional.empty();
  }

  /** Closes the services. The class loaders stay, since the process is about to end. */
  @Override
  public synchronized void close() {
    tree.services.close(Set.copyOf(tree.addins()));
  }
}
