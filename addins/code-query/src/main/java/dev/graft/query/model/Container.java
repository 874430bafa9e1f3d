package dev.graft.query.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An assembly or a package: a group of types, with Robert Martin's metrics. */
public abstract sealed class Container extends CodeElement permits CodeAssembly, CodePackage {
  private record Couplings(
      List<Container> used, List<Container> users, int afferent, int efferent, int inner) {}

  final List<CodeType> types = new ArrayList<>();
  private final String name;
  private volatile @Nullable Couplings couplings;

  Container(String name) {
    this.name = name;
  }

  /** The container of this kind that holds a type. */
  abstract Container around(CodeType type);

  @Override
  public String name() {
    return name;
  }

  @Override
  public String label() {
    return name;
  }

  @Override
  public String fullName() {
    return name;
  }

  @Override
  public Optional<String> className() {
    return Optional.empty();
  }

  public List<CodeType> types() {
    return types;
  }

  @Override
  public boolean isGenerated() {
    return !types.isEmpty() && types.stream().allMatch(CodeType::isGenerated);
  }

  @Override
  public List<Container> dependencies() {
    return couplings().used();
  }

  public List<Container> dependents() {
    return couplings().users();
  }

  public int afferentCoupling() {
    return couplings().afferent();
  }

  public int efferentCoupling() {
    return couplings().efferent();
  }

  /** Not a number if it is coupled to nothing. */
  public double instability() {
    return (double) efferentCoupling() / (afferentCoupling() + efferentCoupling());
  }

  public double abstractness() {
    List<CodeType> named =
        types.stream().filter(type -> !type.isAnonymous() && !type.isPackageInfo()).toList();
    return (double) named.stream().filter(CodeType::isAbstract).count() / named.size();
  }

  public double distance() {
    return Math.abs(abstractness() + instability() - 1);
  }

  public double cohesion() {
    return (couplings().inner() + 1.0) / types.size();
  }

  private Couplings couplings() {
    Couplings known = couplings;
    if (known == null) {
      known = measure();
      couplings = known;
    }
    return known;
  }

  private Couplings measure() {
    Set<CodeType> out = new HashSet<>();
    Set<CodeType> in = new HashSet<>();
    int inner = 0;
    for (CodeType type : types) {
      for (CodeType other : type.typesUsed) {
        if (around(other) == this) {
          inner++;
        } else {
          out.add(other);
        }
      }
      for (CodeType other : type.typesUsingMe) {
        if (around(other) != this) {
          in.add(other);
        }
      }
    }
    return new Couplings(containers(out), containers(in), coupled(in), coupled(out), inner);
  }

  private List<Container> containers(Set<CodeType> others) {
    return others.stream()
        .map(this::around)
        .distinct()
        .sorted(Comparator.comparing(Container::name).thenComparing(each -> each.assembly().name()))
        .toList();
  }
}
