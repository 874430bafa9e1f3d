package dev.graft.core.install;

import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.AddinInfo.Origin;
import dev.graft.core.api.AddinInfo.State;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.install.Sources.Found;
import dev.graft.core.manifest.Manifest;
import dev.graft.core.resolve.Resolution;
import dev.graft.core.runtime.Imports;
import dev.graft.core.runtime.Platform;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** All the addins that were found, and which of them are to run. It does not change. */
final class Lineup {
  private final Platform platform;
  private final List<Found> found;
  private final Map<String, Off> off = new HashMap<>();
  private final Platform.Plan plan;

  /** Why an addin does not run. */
  record Off(State state, String reason) {}

  /** {@code suspended} gives the reason to leave an addin out for now, if there is one. */
  Lineup(
      Platform platform,
      List<Found> found,
      Set<String> disabled,
      Function<Found, Optional<Off>> suspended) {
    this.platform = platform;
    this.found = found;

    List<Manifest> wanted = new ArrayList<>();
    for (Found addin : found) {
      Optional<Off> suspension = suspended.apply(addin);
      if (disabled.contains(addin.id()) && addin.origin() != Origin.FOLDER) {
        off.put(addin.id(), new Off(State.DISABLED, "it was disabled"));
      } else if (suspension.isPresent()) {
        off.put(addin.id(), suspension.get());
      } else if (addin.manifest() != null) {
        wanted.add(addin.manifest());
      }
    }
    plan = platform.plan(wanted);
    Set<String> leftOut = Set.copyOf(off.keySet());
    for (Resolution.Refused refused : plan.resolution().refused()) {
      Optional<Manifest.Requirement> resting =
          refused.manifest().dependencies().stream()
              .filter(need -> !need.optional() && leftOut.contains(need.addin()))
              .findFirst();
      off.put(
          refused.manifest().id(),
          new Off(
              State.BROKEN,
              resting
                  .map(need -> "it needs " + need.addin() + ", which is not running")
                  .orElse(refused.reason().message())));
    }
  }

  Platform.Plan plan() {
    return plan;
  }

  Optional<Found> find(String id) {
    return found.stream().filter(addin -> addin.id().equals(id)).findFirst();
  }

  Optional<Found> findIn(Path folder) {
    return found.stream().filter(addin -> folder.equals(addin.file().getParent())).findFirst();
  }

  List<Manifest> running() {
    return plan.resolution().running().stream().map(Resolution.Running::manifest).toList();
  }

  /** Why an addin with a readable manifest does not run. */
  Optional<String> whyNotRunning(String id) {
    return Optional.ofNullable(off.get(id)).map(Off::reason);
  }

  /** What to tell the user unasked. That an addin rests with one that they disabled is no news. */
  List<Diagnostic> problems() {
    List<Diagnostic> problems = new ArrayList<>();
    Set<Location> expected = new HashSet<>();
    for (Found addin : found) {
      if (addin.problem() != null && !off.containsKey(addin.id())) {
        problems.add(addin.problem());
      } else if (addin.manifest() != null && !off.isEmpty()) {
        addin.manifest().dependencies().stream()
            .filter(need -> isResting(need.addin()))
            .forEach(need -> expected.add(need.location()));
      }
    }
    for (Diagnostic problem : plan.resolution().problems()) {
      if (!expected.contains(problem.location())) {
        problems.add(problem);
      }
    }
    return problems;
  }

  private boolean isResting(String id) {
    Off why = off.get(id);
    return why != null && why.state() != State.BROKEN;
  }

  List<AddinInfo> describe() {
    List<AddinInfo> all =
        new ArrayList<>(
            List.of(
                describe(
                    platform, platform.core(), Origin.SHIPPED, new Off(State.RUNNING, ""), 0)));
    for (Found addin : found) {
      if (addin.manifest() != null) {
        all.add(
            describe(
                platform,
                addin.manifest(),
                addin.origin(),
                off.getOrDefault(addin.id(), new Off(State.RUNNING, "")),
                addin.readNanos()));
      } else {
        all.add(
            new AddinInfo(
                addin.id(),
                addin.id(),
                "0",
                "",
                addin.file(),
                addin.origin(),
                State.BROKEN,
                String.valueOf(addin.problem()),
                List.of(),
                List.of(),
                List.of(),
                Duration.ZERO,
                false));
      }
    }
    all.sort(Comparator.comparing(AddinInfo::id));
    return all;
  }

  /** An addin that is only looked at. */
  static AddinInfo describe(Platform platform, Manifest manifest) {
    return describe(
        platform, manifest, Origin.FOLDER, new Off(State.SUSPENDED, "it is not installed"), 0);
  }

  private static AddinInfo describe(
      Platform platform, Manifest manifest, Origin origin, Off state, long readNanos) {
    Platform.Usage usage = platform.usage(manifest);
    return new AddinInfo(
        manifest.id(),
        manifest.root().attribute("name").orElse(manifest.id()),
        manifest.version().toString(),
        manifest.root().attribute("description").orElse(""),
        manifest.file(),
        origin,
        state.state(),
        state.reason(),
        manifest.dependencies().stream()
            .map(
                need ->
                    new AddinInfo.Dependency(
                        need.addin(), need.range().toString(), need.optional()))
            .toList(),
        manifest.exports(),
        platform.imports(manifest).map(Imports::classPath).orElse(List.of()),
        usage.startup().plusNanos(readNanos),
        usage.loaded());
  }
}
