package dev.graft.core.resolve;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.manifest.Manifest;
import dev.graft.core.manifest.Manifest.Identity;
import dev.graft.core.manifest.Manifest.Requirement;
import dev.graft.core.manifest.Version;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks identities, dependencies and conflicts. The order of its input does not matter. */
public final class Resolver {
  private static final class Node {
    final Manifest manifest;
    final List<Node> needs = new ArrayList<>();
    final List<Node> neededBy = new ArrayList<>();
    boolean refused;
    int waitingFor;
    int depth;

    Node(Manifest manifest) {
      this.manifest = manifest;
    }

    void need(Node other) {
      if (!needs.contains(other)) {
        needs.add(other);
        other.neededBy.add(this);
      }
    }
  }

  private record Provider(Node node, Version version) {}

  private final List<Node> nodes = new ArrayList<>();
  private final Map<String, Provider> providers = new HashMap<>();
  private final List<Resolution.Refused> refused = new ArrayList<>();
  private final List<Diagnostic> problems = new ArrayList<>();

  private Resolver() {}

  /**
   * Resolves a set of manifests.
   *
   * @param veto a reason of the caller's own why an addin cannot run, such as a missing jar
   */
  public static Resolution resolve(
      Collection<Manifest> manifests, Function<Manifest, Optional<Diagnostic>> veto) {
    Resolver resolver = new Resolver();
    List<Manifest> sorted = new ArrayList<>(manifests);
    sorted.sort(Resolver::byIdThenNewest);
    sorted.forEach(resolver::claimIdentities);
    resolver.link();
    for (Node node : resolver.nodes) {
      resolver
          .unmetDependency(node)
          .or(() -> veto.apply(node.manifest))
          .ifPresent(why -> resolver.refuse(node, why));
    }
    resolver.refuseCycles();
    resolver.nodes.forEach(resolver::checkConflicts);
    resolver.nodes.forEach(resolver::linkOptional);
    return resolver.result();
  }

  private static int byIdThenNewest(Manifest a, Manifest b) {
    int order = a.id().compareTo(b.id());
    order = order != 0 ? order : b.version().compareTo(a.version());
    return order != 0 ? order : a.file().compareTo(b.file());
  }

  private void claimIdentities(Manifest manifest) {
    Node node = new Node(manifest);
    for (Identity identity : manifest.identities()) {
      Provider owner = providers.get(identity.name());
      if (owner != null) {
        refuse(
            node,
            Diagnostic.warning(
                identity.location(),
                "its identity "
                    + identity.name()
                    + " is taken by version "
                    + owner.version()
                    + " in "
                    + owner.node().manifest.file()));
        return;
      }
    }
    nodes.add(node);
    manifest
        .identities()
        .forEach(
            identity -> providers.put(identity.name(), new Provider(node, identity.version())));
  }

  private @Nullable Node match(Requirement requirement) {
    Provider provider = providers.get(requirement.addin());
    return provider != null && requirement.range().contains(provider.version())
        ? provider.node()
        : null;
  }

  private void link() {
    for (Node node : nodes) {
      for (Requirement dependency : node.manifest.dependencies()) {
        Node needed = match(dependency);
        if (needed != null && !dependency.optional()) {
          node.need(needed);
        }
      }
    }
  }

  private Optional<Diagnostic> unmetDependency(Node node) {
    for (Requirement dependency : node.manifest.dependencies()) {
      if (!dependency.optional() && match(dependency) == null) {
        Provider other = providers.get(dependency.addin());
        return Optional.of(
            Diagnostic.warning(
                dependency.location(),
                "it needs "
                    + dependency
                    + (other == null
                        ? ", which is not installed"
                        : ", but version " + other.version() + " is installed")));
      }
    }
    return Optional.empty();
  }

  private void refuseCycles() {
    Set<Node> ordered = new HashSet<>(dependenciesFirst());
    for (Node start : nodes) {
      // Every node that could not be ordered needs another such, so following them ends in a cycle.
      Set<Node> trail = new LinkedHashSet<>();
      Node node = start;
      while (!node.refused && !ordered.contains(node) && trail.add(node)) {
        node =
            node.needs.stream()
                .filter(needed -> !ordered.contains(needed))
                .findFirst()
                .orElseThrow();
      }
      if (!trail.isEmpty()) {
        List<String> ids = trail.stream().map(member -> member.manifest.id()).toList();
        String id = node.manifest.id();
        refuse(
            node,
            Diagnostic.warning(
                node.manifest.identities().get(0).location(),
                "its dependencies form a cycle: "
                    + String.join(" -> ", ids.subList(ids.indexOf(id), ids.size()))
                    + " -> "
                    + id));
      }
    }
  }

  private void checkConflicts(Node node) {
    for (Requirement conflict : node.manifest.conflicts()) {
      Node other = match(conflict);
      if (other != null && other != node && !other.refused) {
        refuse(
            node,
            Diagnostic.warning(
                conflict.location(),
                "it conflicts with " + other.manifest.id() + " " + other.manifest.version()));
      }
    }
  }

  // An optional dependency that would close a cycle counts as absent.
  private void linkOptional(Node node) {
    for (Requirement dependency : node.manifest.dependencies()) {
      Node wanted = dependency.optional() ? match(dependency) : null;
      if (wanted != null && !wanted.refused && !node.refused && !reaches(wanted, node)) {
        node.need(wanted);
      }
    }
  }

  private static boolean reaches(Node from, Node target) {
    Set<Node> seen = new HashSet<>(List.of(from));
    Deque<Node> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      open.pop().needs.stream().filter(seen::add).forEach(open::push);
    }
    return seen.contains(target);
  }

  /** Refuses an addin and all that need it, with one message. */
  private void refuse(Node root, Diagnostic why) {
    if (root.refused) {
      return;
    }
    root.refused = true;
    refused.add(new Resolution.Refused(root.manifest, why));
    List<String> dependents = new ArrayList<>();
    Deque<Node> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Node cause = open.remove();
      for (Node dependent : cause.neededBy) {
        if (!dependent.refused) {
          dependent.refused = true;
          refused.add(
              new Resolution.Refused(
                  dependent.manifest,
                  Diagnostic.warning(
                      dependent.manifest.root().location(),
                      "it needs " + cause.manifest.id() + ", which is not running")));
          dependents.add(dependent.manifest.id());
          open.add(dependent);
        }
      }
    }
    problems.add(
        new Diagnostic(
            why.severity(),
            why.location(),
            "the addin "
                + root.manifest.id()
                + " is not running: "
                + why.message()
                + (dependents.isEmpty()
                    ? ""
                    : ". Also not running, because they need it: "
                        + String.join(", ", dependents))));
  }

  /** The nodes that are neither refused nor held up by a cycle, with their depths set. */
  private List<Node> dependenciesFirst() {
    List<Node> order = new ArrayList<>();
    for (Node node : nodes) {
      node.waitingFor = node.needs.size();
      if (!node.refused && node.waitingFor == 0) {
        order.add(node);
      }
    }
    for (int i = 0; i < order.size(); i++) {
      for (Node dependent : order.get(i).neededBy) {
        dependent.depth = Math.max(dependent.depth, order.get(i).depth + 1);
        dependent.waitingFor--;
        if (dependent.waitingFor == 0 && !dependent.refused) {
          order.add(dependent);
        }
      }
    }
    return order;
  }

  private Resolution result() {
    List<Node> order = dependenciesFirst();
    order.sort(
        (a, b) ->
            a.depth != b.depth ? a.depth - b.depth : a.manifest.id().compareTo(b.manifest.id()));
    List<Resolution.Running> running = new ArrayList<>();
    for (Node node : order) {
      List<Manifest> needs = new ArrayList<>();
      for (Node needed : node.needs) {
        needs.add(needed.manifest);
      }
      running.add(new Resolution.Running(node.manifest, needs));
    }
    return new Resolution(List.copyOf(running), List.copyOf(refused), List.copyOf(problems));
  }
}
