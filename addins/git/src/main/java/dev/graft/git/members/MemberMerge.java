package dev.graft.git.members;

import dev.graft.git.members.Outline.Item;
import dev.graft.language.api.Document;
import dev.graft.language.api.Grammar;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A three-way merge that knows members. Where Git's merge by lines is clean, that is the result.
 * Else each member is merged by lines on its own, so that neighbours cannot conflict.
 */
public final class MemberMerge {
  private static final double SAME_COMMENT = 0.5;

  /** One member in the versions that have it. */
  private static final class Versions {
    private @Nullable Item base;
    private @Nullable Item ours;
    private @Nullable Item theirs;

    private boolean isNew() {
      return base == null;
    }

    private boolean isInAll() {
      return base != null && ours != null && theirs != null;
    }

    private Item latest() {
      Item other = theirs == null ? base : theirs;
      return Objects.requireNonNull(
          ours == null || (theirs != null && base != null && keyOf(ours).equals(keyOf(base)))
              ? other
              : ours);
    }
  }

  private final Grammar grammar;
  private final Path file;
  private final LineMerge lines;

  private MemberMerge(Grammar grammar, Path file, String lineEnd) {
    this.grammar = grammar;
    this.file = file;
    lines = new LineMerge(lineEnd);
  }

  /**
   * The texts keep their own line ends. Where one of them has a syntax error, only lines are
   * merged.
   */
  public static Merged merge(Grammar grammar, Path file, String base, String ours, String theirs) {
    MemberMerge merge = new MemberMerge(grammar, file, ours.contains("\r\n") ? "\r\n" : "\n");
    Merged plain = merge.lines.merge(base, ours, theirs);
    if (base.equals(ours) || base.equals(theirs) || ours.equals(theirs)) {
      return plain;
    }
    List<Member> files =
        Stream.of(base, ours, theirs)
            .flatMap(text -> merge.parse(merge.ended(text)).stream())
            .toList();
    if (files.size() < 3) {
      return plain;
    }
    Set<String> known = new HashSet<>(clashes(files.get(1)));
    known.addAll(clashes(files.get(2)));
    if (plain.conflicts() == 0
        && merge
            .parse(plain.text())
            .map(result -> known.containsAll(clashes(result)))
            .orElse(true)) {
      return plain;
    }
    Merged merged =
        merge
            .containers(
                files.stream()
                    .map(each -> new Item(each, "", each.node().span(), each.node().text()))
                    .toList(),
                known)
            .orElse(plain);
    boolean open = !(base.endsWith("\n") == ours.endsWith("\n") ? theirs : ours).endsWith("\n");
    String text =
        open && merged.conflicts() == 0
            ? merged.text().replaceFirst("\r?\n\\z", "")
            : merged.text();
    Optional<Member> result = merged.conflicts() == 0 ? merge.parse(text) : Optional.empty();
    if (result.filter(clean -> !known.containsAll(clashes(clean))).isPresent()) {
      // Lines alone have put one member in two places. Without a base, all that differs is a
      // conflict.
      return merge.lines.merge("", ours, theirs);
    }
    return merged.conflicts() == 0 && result.isEmpty()
        ? plain
        : new Merged(text, merged.conflicts());
  }

  private String ended(String text) {
    return text.isEmpty() || text.endsWith("\n") ? text : text + lines.lineEnd();
  }

  private Optional<Member> parse(String text) {
    return Optional.of(grammar.parse(new Document(file, text)))
        .filter(tree -> tree.errors().isEmpty())
        .map(Member::of);
  }

  /** What a type declares twice, at any depth. */
  private static Set<String> clashes(Member container) {
    Set<String> seen = new HashSet<>();
    Set<String> twice = new HashSet<>();
    for (Member member : container.members()) {
      claimOf(member).filter(claim -> !seen.add(claim)).ifPresent(twice::add);
      twice.addAll(clashes(member));
    }
    return twice;
  }

  /** The name that a member takes for itself. Two imports of one simple name clash, too. */
  private static Optional<String> claimOf(Member member) {
    return switch (member.kind()) {
      case "initializer" -> Optional.empty();
      case "import" ->
          Optional.of(member.name())
              .filter(name -> !name.contains(" ") && !name.endsWith("*"))
              .map(name -> "import " + name.substring(name.lastIndexOf('.') + 1));
      default -> Optional.of(member.owner() + " " + member.key());
    };
  }

  /** Merges base, ours and theirs of a file or a type; empty if that cannot be done by members. */
  private Optional<Merged> containers(List<Item> three, Set<String> known) {
    List<Outline> outlines =
        three.stream()
            .flatMap(
                item ->
                    Stream.ofNullable(item.member())
                        .flatMap(member -> Outline.of(grammar, member, item.lines()).stream()))
            .toList();
    if (outlines.size() < 3) {
      return Optional.empty();
    }
    Map<Item, Versions> ofBase = new LinkedHashMap<>();
    for (Item item : outlines.get(0).items()) {
      ofBase.computeIfAbsent(item, first -> new Versions()).base = item;
    }
    Map<String, Deque<Versions>> added = new HashMap<>();
    List<Versions> ours =
        follow(
            ofBase,
            outlines.get(1).items(),
            (versions, item) -> versions.ours = item,
            item -> {
              Versions fresh = new Versions();
              added.computeIfAbsent(keyOf(item), first -> new ArrayDeque<>()).add(fresh);
              return fresh;
            });
    List<Versions> theirs =
        follow(
            ofBase,
            outlines.get(2).items(),
            (versions, item) -> versions.theirs = item,
            item ->
                Objects.requireNonNullElseGet(
                    added.getOrDefault(keyOf(item), new ArrayDeque<>()).poll(), Versions::new));
    return order(List.copyOf(ofBase.values()), ours, theirs)
        .map(
            order -> {
              List<Merged> parts = new ArrayList<>();
              parts.add(
                  lines.merge(
                      outlines.get(0).head(), outlines.get(1).head(), outlines.get(2).head()));
              parts.addAll(items(order, known));
              parts.add(
                  lines.merge(
                      outlines.get(0).tail(), outlines.get(1).tail(), outlines.get(2).tail()));
              return Merged.of(parts);
            });
  }

  private static String keyOf(Item item) {
    Member member = item.member();
    return member == null || member.kind().equals("initializer")
        ? item.text().strip()
        : member.key();
  }

  /**
   * The versions that one side's items belong to, in its order. Only a certain match counts: a
   * wrong one would be a guess.
   */
  private static List<Versions> follow(
      Map<Item, Versions> ofBase,
      List<Item> side,
      BiConsumer<Versions, Item> enter,
      Function<Item, Versions> fresh) {
    Map<Member, Versions> byMember = new HashMap<>();
    ofBase.forEach(
        (item, versions) ->
            Optional.ofNullable(item.member()).ifPresent(member -> byMember.put(member, versions)));
    Map<Member, Versions> matched = new HashMap<>();
    new Pairing(membersOf(ofBase.keySet()), membersOf(side))
        .certain()
        .pairs()
        .forEach((older, newer) -> matched.put(newer, Objects.requireNonNull(byMember.get(older))));
    List<Item> comments =
        new ArrayList<>(ofBase.keySet().stream().filter(item -> item.member() == null).toList());
    Set<String> kept = side.stream().map(Item::text).collect(Collectors.toSet());
    List<Versions> all = new ArrayList<>();
    for (Item item : side) {
      Optional<Item> comment =
          item.member() != null
              ? Optional.empty()
              : comments.stream()
                  .filter(
                      old ->
                          old.text().equals(item.text())
                              || (!kept.contains(old.text())
                                  && Pairing.likeness(
                                          Member.wordsOf(old.text()), Member.wordsOf(item.text()))
                                      >= SAME_COMMENT))
                  .findFirst();
      comment.ifPresent(comments::remove);
      Versions versions =
          comment
              .map(ofBase::get)
              .or(() -> Optional.ofNullable(matched.get(item.member())))
              .orElseGet(() -> fresh.apply(item));
      enter.accept(versions, item);
      all.add(versions);
    }
    return all;
  }

  private static List<Member> membersOf(Collection<Item> items) {
    return items.stream().flatMap(item -> Stream.ofNullable(item.member())).toList();
  }

  /**
   * The order of the side that has moved members, with the other's own after their predecessors.
   * Empty if both have.
   */
  private static Optional<List<Versions>> order(
      List<Versions> base, List<Versions> ours, List<Versions> theirs) {
    List<List<Versions>> common =
        Stream.of(base, ours, theirs)
            .map(side -> side.stream().filter(Versions::isInAll).toList())
            .toList();
    boolean oursLeads = common.get(2).equals(common.get(0)) || common.get(2).equals(common.get(1));
    if (!oursLeads && !common.get(1).equals(common.get(0))) {
      return Optional.empty();
    }
    List<Versions> order = new ArrayList<>(oursLeads ? ours : theirs);
    List<Versions> other = oursLeads ? theirs : ours;
    Set<Versions> placed = new HashSet<>(order);
    Set<Versions> shared = new HashSet<>(other);
    for (int i = 0; i < other.size(); i++) {
      Versions next = other.get(i);
      if (placed.add(next)) {
        int at = i == 0 ? 0 : order.indexOf(other.get(i - 1)) + 1;
        while (at < order.size()
            && !shared.contains(order.get(at))
            && (!order.get(at).isNew() || goesFirst(order.get(at).latest(), next.latest()))) {
          at++;
        }
        order.add(at, next);
      }
    }
    return Optional.of(order);
  }

  /** Of two additions at one place, imports go by name, and all before any type. */
  private static boolean goesFirst(Item placed, Item next) {
    Member one = placed.member();
    Member other = next.member();
    if (other == null || !other.kind().matches("import|package")) {
      return true;
    }
    return one == null
        || one.kind().equals("package")
        || (one.kind().equals(other.kind()) && one.name().compareTo(other.name()) < 0);
  }

  private List<Merged> items(List<Versions> order, Set<String> known) {
    Map<Versions, Merged> kept = new LinkedHashMap<>();
    order.forEach(versions -> kept.put(versions, item(versions, known)));
    kept.values().removeIf(merged -> merged.text().isEmpty());
    Map<Optional<String>, List<Versions>> claims =
        kept.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    versions ->
                        Optional.ofNullable(versions.latest().member())
                            .flatMap(MemberMerge::claimOf)));
    claims.forEach(
        (claim, rivals) -> {
          if (claim.filter(name -> !known.contains(name)).isPresent() && rivals.size() > 1) {
            for (Versions rival : rivals) {
              boolean ours = rival.latest().equals(rival.ours);
              kept.computeIfPresent(
                  rival,
                  (same, merged) ->
                      merged.conflicts() > 0
                          ? merged
                          : lines.conflict(ours ? merged.text() : "", ours ? "" : merged.text()));
            }
          }
        });
    List<Merged> parts = new ArrayList<>();
    Member before = null;
    for (Map.Entry<Versions, Merged> each : kept.entrySet()) {
      Member member = each.getKey().latest().member();
      parts.add(new Merged(gapOf(each.getKey(), before, member), 0));
      parts.add(each.getValue());
      before = member;
    }
    return parts;
  }

  private String gapOf(Versions versions, @Nullable Member before, @Nullable Member member) {
    Item base = versions.base;
    Item ours = versions.ours;
    Item theirs = versions.theirs;
    String gap =
        Objects.requireNonNull(
                ours == null || (base != null && theirs != null && base.gap().equals(ours.gap()))
                    ? theirs
                    : ours)
            .gap();
    // Each side has laid out its addition as the only one there.
    if (versions.isNew() && before != null && member != null && (ours == null || theirs == null)) {
      boolean imports = before.kind().equals("import") && member.kind().equals("import");
      boolean first =
          member
              .node()
              .parent()
              .orElseThrow()
              .children(member.node().role())
              .get(0)
              .equals(member.node());
      return !first
          ? gap
          : imports
              ? ""
              : gap.isEmpty()
                      && Objects.requireNonNull(ours == null ? theirs : ours)
                          .text()
                          .strip()
                          .contains("\n")
                  ? lines.lineEnd()
                  : gap;
    }
    return gap;
  }

  private Merged item(Versions versions, Set<String> known) {
    Item base = versions.base;
    Item ours = versions.ours;
    Item theirs = versions.theirs;
    if (base == null && ours != null && theirs != null) {
      return ours.text().equals(theirs.text())
          ? new Merged(ours.text(), 0)
          : lines.conflict(ours.text(), theirs.text());
    }
    Merged plain =
        lines.merge(
            base == null ? "" : base.text(),
            ours == null ? "" : ours.text(),
            theirs == null ? "" : theirs.text());
    return base == null
            || ours == null
            || theirs == null
            || base.text().equals(ours.text())
            || base.text().equals(theirs.text())
        ? plain
        : containers(List.of(base, ours, theirs), known).orElse(plain);
  }
}
