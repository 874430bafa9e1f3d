package dev.graft.solution.build;

import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.Target;
import dev.graft.solution.impact.Analysis;
import dev.graft.solution.impact.ClassApi;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Picks the classes of a target that can be run. */
record MainClassFinder(Session session, Target target, Analysis analysis) {
  /** Since then, {@code main} needs neither to be public and static nor to take arguments. */
  private static final int SIMPLE_MAINS_SINCE = 25;

  List<MainClass> find() {
    Set<String> elsewhere = new HashSet<>();
    for (Target needed : Session.targetsIn(session.solution.sourceSet(target).compilePath())) {
      session.state(needed).mains().forEach(main -> elsewhere.add(main.name().replace('.', '/')));
    }
    List<MainClass> found = new ArrayList<>();
    analysis
        .sources()
        .forEach(
            (file, source) -> {
              for (String name : source.classes()) {
                if (canStart(Objects.requireNonNull(analysis.classes().get(name)), elsewhere)) {
                  found.add(new MainClass(name.replace('/', '.'), target, file));
                }
              }
            });
    found.sort(Comparator.comparing(MainClass::name));
    return found;
  }

  private boolean canStart(ClassApi type, Set<String> elsewhere) {
    boolean simple = session.jdk.feature() >= SIMPLE_MAINS_SINCE;
    ClassApi owner = type.simpleName().isEmpty() ? null : type;
    while (owner != null && !owner.supertypes().isEmpty()) {
      String parent = owner.supertypes().get(0);
      if (owner.main() == ClassApi.Main.CLASSIC
          || (simple && owner.main() == ClassApi.Main.STATIC)
          || (simple && owner.main() == ClassApi.Main.INSTANCE && !type.isAbstract())
          || elsewhere.contains(parent)) {
        return true;
      }
      owner = analysis.classes().get(parent);
    }
    return false;
  }
}
