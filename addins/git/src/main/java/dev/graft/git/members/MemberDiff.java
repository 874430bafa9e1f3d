package dev.graft.git.members;

import dev.graft.language.api.SyntaxTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What has happened to each member between two versions of a file. */
public final class MemberDiff {
  /** Comments and formatting are told only where nothing else has changed in the code. */
  public enum Event {
    ADDED("added"),
    REMOVED("removed"),
    RENAMED("renamed"),
    MOVED("moved"),
    SIGNATURE("signature changed"),
    BODY("body changed"),
    COMMENTS("comments only"),
    FORMATTING("formatting only");

    private final String label;

    Event(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** One member, which at least one version has. */
  public record Entry(Set<Event> events, @Nullable Member older, @Nullable Member newer) {
    public Member member() {
      return Objects.requireNonNull(newer == null ? older : newer);
    }

    public String summary() {
      return events.stream().map(Event::label).collect(Collectors.joining(", "));
    }

    /** Its earlier name, if that differs by more than its type's. */
    public String formerly() {
      return older == null
              || newer == null
              || older.path().equals(newer.path())
              || Collections.disjoint(events, Set.of(Event.RENAMED, Event.MOVED, Event.SIGNATURE))
          ? ""
          : "was " + older.path();
    }

    @Override
    public String toString() {
      return summary()
          + ": "
          + member().title()
          + (formerly().isEmpty() ? "" : " (" + formerly() + ")");
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final List<Member> removed = new ArrayList<>();
  private final List<Member> added = new ArrayList<>();

  private MemberDiff() {}

  /** In the order of the newer text, and then what is gone. */
  public static List<Entry> between(SyntaxTree older, SyntaxTree newer) {
    MemberDiff diff = new MemberDiff();
    diff.compare(Member.of(older), Member.of(newer), false);
    diff.findMoves();
    diff.entries.sort(
        Comparator.comparing((Entry entry) -> entry.newer() == null)
            .thenComparingInt(entry -> entry.member().node().span().start()));
    if (diff.entries.isEmpty() && !older.document().text().equals(newer.document().text())) {
      return List.of(new Entry(Set.of(Event.FORMATTING), Member.of(older), Member.of(newer)));
    }
    return diff.entries;
  }

  private void compare(Member older, Member newer, boolean moved) {
    Set<Event> events = EnumSet.noneOf(Event.class);
    note(
        events,
        Event.RENAMED,
        !older.name().equals(newer.name())
            && !older.kind().equals("constructor")
            && !older.kind().equals("initializer"));
    note(
        events,
        Event.SIGNATURE,
        !older.head().equals(newer.head()) && !older.kind().equals("package"));
    note(events, Event.BODY, !older.body().equals(newer.body()));
    note(events, Event.COMMENTS, events.isEmpty() && !older.comments().equals(newer.comments()));
    note(
        events,
        Event.FORMATTING,
        events.isEmpty()
            && !moved
            && !older.written().equals(newer.written().replace(newer.name(), older.name())));
    note(events, Event.MOVED, moved);
    if (!events.isEmpty()) {
      entries.add(new Entry(events, older, newer));
    }
    Pairing pairing = new Pairing(older.members(), newer.members()).likely();
    Set<Member> steady =
        inOrder(
            older.members().stream().filter(pairing.pairs()::containsKey).toList(),
            pairing.pairs());
    pairing.pairs().forEach((one, other) -> compare(one, other, !steady.contains(one)));
    removed.addAll(pairing.removed());
    added.addAll(pairing.added());
  }

  private static void note(Set<Event> events, Event event, boolean happened) {
    if (happened) {
      events.add(event);
    }
  }

  /** The most members that have kept their order. The others are those that were moved. */
  private static Set<Member> inOrder(List<Member> members, Map<Member, Member> pairs) {
    record Chain(Member last, int length, @Nullable Chain before) {}
    NavigableMap<Integer, Chain> ends = new TreeMap<>();
    for (Member member : members) {
      int place = Objects.requireNonNull(pairs.get(member)).node().span().start();
      Map.Entry<Integer, Chain> lower = ends.lowerEntry(place);
      Optional.ofNullable(ends.higherKey(place)).ifPresent(ends::remove);
      ends.put(
          place,
          lower == null
              ? new Chain(member, 1, null)
              : new Chain(member, lower.getValue().length() + 1, lower.getValue()));
    }
    return Stream.iterate(
            ends.isEmpty() ? null : ends.lastEntry().getValue(), Objects::nonNull, Chain::before)
        .map(Chain::last)
        .collect(Collectors.toSet());
  }

  /** A member may also have gone into a new type, or come out of one that was removed. */
  private void findMoves() {
    List<Member> gone = List.copyOf(removed);
    List<Member> come = List.copyOf(added);
    removed.clear();
    added.clear();
    Pairing whole = new Pairing(gone, come).elsewhere();
    Pairing parts =
        new Pairing(
                whole.removed().stream().flatMap(MemberDiff::withMembers).toList(),
                whole.added().stream().flatMap(MemberDiff::withMembers).toList())
            .elsewhere();
    whole.pairs().forEach((one, other) -> compare(one, other, true));
    parts
        .pairs()
        .forEach(
            (one, other) -> {
              if (whole.removed().contains(one) || whole.added().contains(other)) {
                compare(one, other, true);
              }
            });
    Stream.concat(removed.stream(), whole.removed().stream().filter(parts.removed()::contains))
        .forEach(member -> entries.add(new Entry(Set.of(Event.REMOVED), member, null)));
    Stream.concat(added.stream(), whole.added().stream().filter(parts.added()::contains))
        .forEach(member -> entries.add(new Entry(Set.of(Event.ADDED), null, member)));
  }

  private static Stream<Member> withMembers(Member member) {
    return Stream.concat(
        Stream.of(member), member.members().stream().flatMap(MemberDiff::withMembers));
  }
}
