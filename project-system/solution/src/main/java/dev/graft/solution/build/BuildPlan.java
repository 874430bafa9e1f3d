package dev.graft.solution.build;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The targets of a build with all that they need, each after those that it is compiled against. */
final class BuildPlan {
  private final Solution solution;
  private final Map<Target, List<Target>> needs = new LinkedHashMap<>();
  private final List<Diagnostic> cycles = new ArrayList<>();

  BuildPlan(Solution solution, List<Target> targets) {
    this.solution = solution;
    for (Target target : targets) {
      add(target, new ArrayList<>());
    }
    // What is only needed at run time may well depend on the target, so it comes afterwards.
    for (Target target : targets) {
      for (Target needed : Session.targetsIn(solution.sourceSet(target).runtimePath())) {
        add(needed, new ArrayList<>());
      }
    }
  }

  List<Target> order() {
    return List.copyOf(needs.keySet());
  }

  List<Target> needs(Target target) {
    return needs.getOrDefault(target, List.of());
  }

  List<Diagnostic> cycles() {
    return cycles;
  }

  private void add(Target target, List<Target> trail) {
    if (needs.containsKey(target)) {
      return;
    }
    int first = trail.indexOf(target);
    trail.add(target);
    if (first >= 0) {
      String cycle =
          trail.stream().skip(first).map(Target::toString).collect(Collectors.joining(" -> "));
      Assembly assembly = solution.assembly(target.assembly());
      // A project type that has seen the cycle has said so already, with its line.
      if (solution.sourceSet(target).compilePath().stream()
          .noneMatch(
              each -> each instanceof Reference.Missing && each.name().equals(target.assembly()))) {
        cycles.add(
            Diagnostic.error(
                Location.of(assembly.definition()), "the references form a cycle: " + cycle));
      }
    } else {
      SourceSet set = solution.sourceSet(target);
      List<Target> needed = Session.targetsIn(set.compilePath());
      needed.addAll(Session.targetsIn(set.compiler().processorPath()));
      needed.forEach(other -> add(other, trail));
      needs.put(target, needed);
    }
    trail.remove(trail.size() - 1);
  }
}
