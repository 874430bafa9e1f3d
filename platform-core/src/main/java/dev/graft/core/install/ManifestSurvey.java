package dev.graft.core.install;

import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Survey;
import dev.graft.core.api.XmlElement;
import dev.graft.core.manifest.ExtensionPoint;
import dev.graft.core.manifest.Guard;
import dev.graft.core.manifest.Manifest;
import dev.graft.core.manifest.TreePaths;
import dev.graft.core.resolve.Resolution;
import dev.graft.core.runtime.Platform;
import dev.graft.core.tree.Entry;
import dev.graft.core.tree.Explanation;
import dev.graft.core.tree.TreeSnapshot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openide.util.Lookup;

/** A {@link Survey} of a list of manifests. Its conditions are decided only for running addins. */
final class ManifestSurvey implements Survey {
  private final Platform platform;
  private final List<Manifest> manifests;
  private final List<AddinInfo> addins;
  private final TreeSnapshot tree;
  private final List<Declaration> codons = new ArrayList<>();
  private final Set<Diagnostic> problems = Collections.synchronizedSet(new LinkedHashSet<>());

  /** The running addins, with {@code extra} added or in place of those of the same identities. */
  static Survey of(Platform platform, Lineup lineup, List<Manifest> extra) {
    Map<String, Manifest> manifests = new LinkedHashMap<>();
    Map<String, AddinInfo> infos = new LinkedHashMap<>();
    lineup.running().forEach(manifest -> manifests.put(manifest.id(), manifest));
    lineup.describe().stream()
        .filter(info -> manifests.containsKey(info.id()))
        .forEach(info -> infos.put(info.id(), info));
    manifests.remove(platform.core().id());
    for (Manifest manifest : extra) {
      manifests.put(manifest.id(), manifest);
      infos.put(manifest.id(), Lineup.describe(platform, manifest));
    }
    // One that could not run is surveyed too, since its author wants to hear of all faults.
    Resolution resolution = platform.resolve(manifests.values());
    List<Manifest> ordered =
        new ArrayList<>(resolution.running().stream().map(Resolution.Running::manifest).toList());
    List<Diagnostic> unresolved = new ArrayList<>();
    for (Resolution.Refused refused : resolution.refused()) {
      ordered.add(refused.manifest());
      unresolved.add(
          Diagnostic.error(
              refused.reason().location(),
              refused.manifest().id() + " cannot run: " + refused.reason().message()));
    }
    return new ManifestSurvey(platform, ordered, List.copyOf(infos.values()), unresolved);
  }

  private ManifestSurvey(
      Platform platform,
      List<Manifest> manifests,
      List<AddinInfo> addins,
      List<Diagnostic> unresolved) {
    this.platform = platform;
    this.manifests = manifests;
    this.addins = addins;
    problems.addAll(unresolved);
    manifests.forEach(manifest -> problems.addAll(manifest.problems()));
    tree = new TreeSnapshot(manifests, problems::add);
    for (Entry entry : tree.walk("")) {
      tree.codons(entry.declaration().path());
      codons.add(new Declared(entry));
    }
  }

  @Override
  public List<AddinInfo> addins() {
    return addins;
  }

  @Override
  public List<Declaration> codons() {
    return Collections.unmodifiableList(codons);
  }

  @Override
  public List<XmlElement> definitions(String addin) {
    List<XmlElement> definitions = new ArrayList<>();
    for (Manifest manifest : manifests) {
      if (manifest.id().equals(addin)) {
        manifest.points().forEach(point -> definitions.add(point.element()));
        definitions.addAll(manifest.codonTypes());
        platform.imports(manifest).ifPresent(imports -> definitions.addAll(imports.extensions()));
      }
    }
    return definitions;
  }

  @Override
  public Optional<XmlElement> extensionPoint(String path) {
    return tree.pointOf(TreePaths.normalize(path)).map(ExtensionPoint::element);
  }

  @Override
  public List<Diagnostic> problems() {
    return List.copyOf(problems);
  }

  private final class Declared implements Declaration {
    private final Entry entry;

    Declared(Entry entry) {
      this.entry = entry;
    }

    @Override
    public String path() {
      return entry.declaration().path();
    }

    @Override
    public String id() {
      return entry.declaration().id();
    }

    @Override
    public String childPath() {
      return entry.declaration().childPath();
    }

    @Override
    public String addin() {
      return entry.manifest().id();
    }

    @Override
    public XmlElement element() {
      return entry.declaration().element();
    }

    @Override
    public List<XmlElement> conditions() {
      return entry.guards().stream().flatMap(guard -> leaves(guard.expression())).toList();
    }

    private Stream<XmlElement> leaves(XmlElement expression) {
      return expression.name().equals("Condition")
          ? Stream.of(expression)
          : expression.name().equals("ComplexCondition")
              ? Stream.empty()
              : expression.children().stream().flatMap(this::leaves);
    }

    @Override
    public List<String> whyHere() {
      return Explanation.whyHere(tree, entry);
    }

    @Override
    public Optional<String> whyUnavailable(Lookup context) {
      try {
        // One that hides it says more than one that only disables it.
        return Explanation.whyLeftOut(tree, entry)
            .or(
                () ->
                    entry.guards().stream()
                        .filter(guard -> !platform.holds(entry.manifest(), guard, context))
                        .min(Comparator.comparing(Guard::disables))
                        .map(Explanation::of));
      } catch (RuntimeException e) {
        return Optional.of("Hidden, because a condition fails: " + e.getMessage());
      }
    }

    @Override
    public String toString() {
      return entry.toString();
    }
  }
}
