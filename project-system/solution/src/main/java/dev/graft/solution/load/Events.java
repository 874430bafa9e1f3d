package dev.graft.solution.load;

import dev.graft.core.api.Listeners;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.DeployLocation;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Need;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SolutionEvent;
import dev.graft.solution.api.SourceSet;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells listeners how each solution differs from the one that was loaded before it. */
public final class Events {
  private static final int REMEMBERED = 4;

  /** {@code state} is what counts as a change of this part alone. */
  private record Part(Address parent, Object state) {}

  private final List<Consumer<SolutionEvent>> listeners = new CopyOnWriteArrayList<>();
  private final Map<Path, Solution> last = new LinkedHashMap<>();
  private final Set<Path> held = ConcurrentHashMap.newKeySet();

  Subscription listen(Consumer<SolutionEvent> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  public boolean areHeard() {
    return !listeners.isEmpty();
  }

  /** Keeps quiet about a solution while it is half edited. */
  public Subscription hold(Path folder) {
    held.add(folder);
    return () -> held.remove(folder);
  }

  /** A listener that throws is reported, and the rest still hear. */
  public void fire(SolutionEvent event) {
    Listeners calls = new Listeners();
    listeners.forEach(listener -> calls.add(() -> listener.accept(event)));
    calls.fire();
  }

  void loaded(Path folder, @Nullable Solution now) {
    Solution before;
    synchronized (last) {
      if (held.contains(folder)) {
        return;
      }
      before = last.remove(folder);
      if (now != null) {
        last.put(folder, now);
      }
      if (last.size() > REMEMBERED) {
        last.remove(last.keySet().iterator().next());
      }
    }
    if (before != null && now != null) {
      if (areHeard()) {
        compare(partsOf(before), partsOf(now), now);
      }
    } else if (now != null) {
      fire(new SolutionEvent(SolutionEvent.Type.ADDED, Address.SOLUTION, now));
    } else if (before != null) {
      fire(new SolutionEvent(SolutionEvent.Type.REMOVED, Address.SOLUTION, before));
    }
  }

  private void compare(Map<Address, Part> before, Map<Address, Part> after, Solution now) {
    before.forEach(
        (address, part) -> {
          if (!after.containsKey(address) && after.containsKey(part.parent())) {
            fire(new SolutionEvent(SolutionEvent.Type.REMOVED, address, now));
          }
        });
    after.forEach(
        (address, part) -> {
          Part old = before.get(address);
          if (old == null ? before.containsKey(part.parent()) : !old.equals(part)) {
            fire(
                new SolutionEvent(
                    old == null ? SolutionEvent.Type.ADDED : SolutionEvent.Type.CHANGED,
                    address,
                    now));
          }
        });
  }

  private static Map<Address, Part> partsOf(Solution solution) {
    Map<Address, Part> parts = new LinkedHashMap<>();
    parts.put(
        Address.SOLUTION,
        new Part(Address.SOLUTION, List.of(solution.name(), solution.properties())));
    solution
        .folders()
        .forEach(
            folder ->
                parts.put(
                    Address.folder(folder.path()),
                    new Part(Address.SOLUTION, folder.assemblies())));
    for (Assembly assembly : solution.assemblies()) {
      Address own = Address.assembly(assembly.name());
      parts.put(
          own,
          new Part(
              Address.SOLUTION,
              List.of(
                  assembly.jarName(),
                  assembly.properties(),
                  made(assembly.main()),
                  made(assembly.test()))));
      for (Need need : assembly.needs()) {
        if (need.neededBy().isEmpty()) {
          parts.put(Address.reference(assembly.name(), need.name()), new Part(own, ""));
        }
      }
    }
    for (Deployment deployment : solution.deployments()) {
      Address own = Address.deployment(deployment.name());
      parts.put(
          own,
          new Part(
              Address.SOLUTION,
              List.of(deployment.properties(), deployment.folder(), deployment.run())));
      for (DeployLocation location : deployment.locations()) {
        Address place = Address.location(deployment.name(), location.path());
        parts.put(place, new Part(own, location.archive()));
        location
            .items()
            .forEach(
                item ->
                    parts.put(
                        Address.item(deployment.name(), location.path(), item.kind(), item.value()),
                        new Part(place, item.attributes())));
      }
    }
    return parts;
  }

  private static Object made(SourceSet set) {
    return List.of(
        set.sources(),
        set.resources(),
        set.compiler().arguments(),
        set.compilePath().stream().map(Reference::name).toList(),
        set.runtimePath().stream().map(Reference::name).toList());
  }
}
