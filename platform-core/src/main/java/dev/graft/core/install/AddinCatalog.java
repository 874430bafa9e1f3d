package dev.graft.core.install;

import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.AddinInfo.Origin;
import dev.graft.core.api.Addins;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Location;
import dev.graft.core.api.Report;
import dev.graft.core.api.Report.Outcome;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.core.api.Survey;
import dev.graft.core.install.Sources.Found;
import dev.graft.core.manifest.Manifest;
import dev.graft.core.manifest.ManifestReader;
import dev.graft.core.runtime.Platform;
import dev.graft.core.runtime.Supervisor;
import dev.graft.core.xml.XmlReader;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/** Keeps the platform running the addins that the distribution and the user directory call for. */
public final class AddinCatalog implements Addins, Supervisor, AutoCloseable {
  /** The body of a change. It runs under the lock, and says whether it went through. */
  private interface Change {
    boolean apply(Registry registry, Transition transition) throws IOException;
  }

  private final Platform platform;
  private final boolean safeMode;
  private final Path install;
  private final UserAddins user;
  private final Sources sources;
  private final DevFolders dev;
  private final StartWatch start;
  private final Set<String> suspects = ConcurrentHashMap.newKeySet();
  private final List<Predicate<Set<String>>> guards = new CopyOnWriteArrayList<>();
  private final Listeners listeners = new Listeners();
  private volatile Lineup lineup;
  private String commandOwner = "";

  /** Starts the addins. None of their code runs yet. */
  public AddinCatalog(
      Platform platform, Directories directories, boolean safeMode, List<Path> devFolders) {
    this.platform = platform;
    this.safeMode = safeMode;
    install = directories.install();
    user = new UserAddins(directories);
    sources = new Sources(directories, user, devFolders);
    dev = new DevFolders(devFolders, directories);
    start = new StartWatch(directories);
    platform.provide(this);
    platform.supervise(this);
    devFolders.forEach(Sources::fileIn);
    lineup = lineUp(registryOrEmpty());
    platform.run(lineup.plan().resolution());
    lineup.problems().forEach(platform.faults()::report);
  }

  private Registry registryOrEmpty() {
    try {
      return user.read();
    } catch (DiagnosticException e) {
      platform
          .faults()
          .report(
              Diagnostic.error(
                  e.diagnostic().location(),
                  e.diagnostic().message()
                      + ". The file stays as it is, and the installed addins are left out"));
      return Registry.EMPTY;
    }
  }

  private Lineup lineUp(Registry registry) {
    // Safe mode also brings back the shipped addins that were disabled or replaced.
    return new Lineup(
        platform,
        sources.scan(registry, safeMode),
        safeMode ? Set.of() : registry.disabled(),
        this::suspension);
  }

  private Optional<Lineup.Off> suspension(Found addin) {
    if (safeMode && addin.origin() != Origin.SHIPPED) {
      return Optional.of(
          new Lineup.Off(AddinInfo.State.SUSPENDED, "safe mode runs the shipped addins only"));
    } else if (suspects.contains(addin.id()) && addin.origin() == Origin.USER) {
      return Optional.of(
          new Lineup.Off(
              AddinInfo.State.SUSPECTED, "the last start died or hung after it began to run"));
    }
    return Optional.empty();
  }

  /** Leaves out the suspects of earlier starts, watches this one, and follows the build folders. */
  public synchronized void beginSession() {
    if (suspects.addAll(start.begin())) {
      lineup = lineUp(registryOrEmpty());
      platform.run(lineup.plan().resolution());
    }
    dev.watch(this::inputsOf, this::reload, platform.faults());
  }

  /** The addin whose command is running cannot be stopped under it. */
  public synchronized void pin(String id) {
    commandOwner = id;
  }

  @Override
  public void startupFinished() {
    platform.startupFinished();
    start.finish();
  }

  @Override
  public void entering(Manifest addin) {
    if (addin.file().isAbsolute() && !addin.file().startsWith(install)) {
      start.entering(addin.id());
    }
  }

  @Override
  public List<Path> classPath(Manifest addin, List<Path> declared) throws IOException {
    return dev.snapshot(addin, declared);
  }

  @Override
  public List<AddinInfo> all() {
    return lineup.describe();
  }

  @Override
  public AddinInfo describe(Path folder) {
    return Lineup.describe(platform, Sources.manifestIn(folder));
  }

  @Override
  public Survey survey() {
    return survey(List.of());
  }

  @Override
  public Survey survey(List<Path> folders) {
    return ManifestSurvey.of(platform, lineup, folders.stream().map(Sources::manifestIn).toList());
  }

  @Override
  public Survey survey(List<Path> folders, Path manifest, byte[] content) {
    List<Manifest> extra = new ArrayList<>(folders.stream().map(Sources::manifestIn).toList());
    XmlReader xml = new XmlReader();
    try {
      extra.add(ManifestReader.read(xml.read(manifest, new ByteArrayInputStream(content)), xml));
    } catch (IOException e) {
      throw DiagnosticException.of(manifest, "read", e);
    }
    return ManifestSurvey.of(platform, lineup, extra);
  }

  @Override
  public Report install(List<Path> folders) {
    return change(
        "Install",
        (registry, transition) -> {
          Registry next = registry;
          List<Manifest> arriving = folders.stream().map(Sources::manifestIn).toList();
          for (Manifest manifest : arriving) {
            next = next.with(manifest.id(), user.stage(manifest.folder(), manifest.id()));
            acquit(manifest.id());
          }
          Lineup before = lineup;
          Lineup after = lineUp(next);
          for (Manifest manifest : arriving) {
            requireRunning(manifest, after);
          }
          for (Manifest running : before.running()) {
            after
                .whyNotRunning(running.id())
                .ifPresent(
                    why -> {
                      throw new DiagnosticException(
                          null,
                          "nothing was installed, because " + running.id() + " would stop: " + why);
                    });
          }
          List<Diagnostic> raised = new ArrayList<>();
          if (!switchTo(after, transition, raised)) {
            return false;
          }
          for (Manifest manifest : arriving) {
            Path home = user.stored(Objects.requireNonNull(next.installed().get(manifest.id())));
            Optional<Diagnostic> fault =
                raised.stream()
                    .filter(
                        problem ->
                            problem.location() != null
                                && problem.location().file().startsWith(home))
                    .findFirst();
            if (fault.isPresent() && before.find(manifest.id()).isPresent()) {
              throw new DiagnosticException(
                  Location.of(manifest.file()),
                  "the update of "
                      + manifest.id()
                      + " failed as it started, so the old version is back: "
                      + fault.get().message());
            }
          }
          user.commit(next);
          return true;
        });
  }

  private void requireRunning(Manifest manifest, Lineup after) {
    Found counted = after.find(manifest.id()).orElseThrow();
    Optional<String> why = safeMode ? Optional.empty() : after.whyNotRunning(manifest.id());
    if (counted.problem() != null) {
      why = Optional.of(counted.problem().message());
    } else if (manifest.id().equals(platform.core().id())
        || (counted.origin() == Origin.SHIPPED && !safeMode)) {
      why = Optional.of("a newer version of it is part of the distribution");
    }
    if (why.isPresent()) {
      throw new DiagnosticException(
          manifest.root().location(),
          "nothing was installed, because " + manifest.id() + " could not run: " + why.get());
    }
  }

  @Override
  public Report remove(String id) {
    return change(
        "Remove " + id,
        (registry, transition) -> {
          Registry next = registry.with(id, null);
          List<Found> loose = sources.loose(id);
          if (!registry.installed().containsKey(id) && loose.isEmpty()) {
            throw new DiagnosticException(
                null,
                known(id).origin() == Origin.SHIPPED
                    ? id + " is part of the distribution, so it can only be disabled"
                    : id + " is not installed");
          }
          // Its files stay until it has stopped.
          if (!switchTo(lineUp(next.withDisabled(id, true)), transition, new ArrayList<>())) {
            return false;
          }
          user.commit(next);
          for (Found addin : loose) {
            transition.add(
                new Diagnostic(
                    Severity.INFO,
                    null,
                    "its files were put there by hand, so they are kept in "
                        + user.setAside(addin.file())));
          }
          acquit(id);
          return switchTo(lineUp(next), transition, new ArrayList<>());
        });
  }

  @Override
  public Report setEnabled(String id, boolean enabled) {
    return change(
        (enabled ? "Enable " : "Disable ") + id,
        (registry, transition) -> {
          if (known(id).origin() == Origin.FOLDER || id.equals(platform.core().id())) {
            throw new DiagnosticException(
                null,
                id + (id.equals(platform.core().id()) ? " always runs" : " runs because of --dev"));
          }
          acquit(id);
          Registry next = registry.withDisabled(id, !enabled);
          Lineup after = lineUp(next);
          if (!switchTo(after, transition, new ArrayList<>())) {
            return false;
          }
          user.commit(next);
          after
              .whyNotRunning(id)
              .filter(why -> enabled)
              .ifPresent(
                  why ->
                      transition.add(
                          Diagnostic.warning(null, id + " is enabled, but does not run: " + why)));
          return true;
        });
  }

  private AddinInfo known(String id) {
    return all().stream()
        .filter(addin -> addin.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new DiagnosticException(null, "there is no addin " + id));
  }

  private void acquit(String id) {
    suspects.remove(id);
    start.acquit(id);
  }

  @Override
  public Report refresh() {
    return change(
        "Refresh addins",
        (registry, transition) -> {
          boolean done = switchTo(lineUp(registry), transition, new ArrayList<>());
          lineup.problems().forEach(platform.faults()::report);
          return done;
        });
  }

  private List<Path> inputsOf(Path folder) {
    List<Path> inputs =
        new ArrayList<>(Folders.list(folder).stream().filter(Files::isRegularFile).toList());
    lineup
        .findIn(folder)
        .map(Found::manifest)
        .flatMap(platform::imports)
        .ifPresent(imports -> inputs.addAll(imports.classPath()));
    return inputs;
  }

  private synchronized void reload(Path folder) {
    sources.forget(folder);
    platform.forgetFaultsIn(folder);
    Report report = refresh();
    report.diagnostics().forEach(platform.faults()::report);
    if (report.outcome() == Outcome.DONE) {
      platform
          .faults()
          .report(
              new Diagnostic(
                  Severity.INFO,
                  Location.of(folder),
                  "reloaded " + lineup.findIn(folder).map(Found::id).orElse("the folder")));
    }
  }

  private synchronized Report change(String title, Change change) {
    Transition transition = new Transition(platform);
    Outcome outcome = Outcome.FAILED;
    try {
      Closeable lock = user.lock();
      try (lock) {
        Registry registry = user.read();
        try {
          outcome = change.apply(registry, transition) ? Outcome.DONE : Outcome.CANCELLED;
        } finally {
          if (outcome == Outcome.FAILED) {
            rollBack(transition);
          }
          user.sweep(lineup.running());
        }
      }
    } catch (DiagnosticException e) {
      transition.add(e.diagnostic());
    } catch (IOException e) {
      transition.add(DiagnosticException.of(user.folder(), "change the addins", e).diagnostic());
    }
    listeners.fire();
    return transition.finish(title, outcome);
  }

  /** What is on disk has not changed, so that is the state to go back to. */
  private void rollBack(Transition transition) {
    switchTo(lineUp(user.read()), transition, new ArrayList<>());
  }

  /** False if a guard says no. {@code raised} collects the errors of addins as they start. */
  private boolean switchTo(Lineup next, Transition transition, List<Diagnostic> raised) {
    Set<String> stopping = Set.copyOf(next.plan().stopping());
    if (stopping.contains(commandOwner)) {
      transition.add(
          new Diagnostic(
              Severity.INFO,
              null,
              commandOwner + " is in use, so the change takes effect at the next start"));
      return true;
    }
    if (!stopping.isEmpty() && !guards.stream().allMatch(guard -> guard.test(stopping))) {
      return false;
    }
    Lineup before = lineup;
    lineup = next;
    raised.addAll(transition.run(before, next));
    return true;
  }

  @Override
  public Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }

  @Override
  public Subscription beforeStop(Predicate<Set<String>> guard) {
    guards.add(guard);
    return () -> guards.remove(guard);
  }

  @Override
  public void close() {
    start.finish();
    dev.close();
  }
}
