package dev.graft.debuggerui.pads;

import dev.graft.core.api.Subscription;
import dev.graft.debugger.api.Frame;
import dev.graft.debugger.api.Session;
import dev.graft.debugger.api.ThreadState;
import dev.graft.debuggerui.session.Debuggee;
import dev.graft.debuggerui.session.Sessions;
import dev.graft.debuggerui.session.View;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The programs under the debugger, their threads, and the frames of those that are suspended. */
final class StackPad extends TreePad {
  private record Spot(long thread, int index) {}

  private static final int PAGE = 100;
  private static final int MILLIS_TO_SETTLE = 60;
  private static final int MILLIS_WHILE_RUNNING = 1000;

  private final Sessions sessions;
  private final javax.swing.Timer refreshing = new javax.swing.Timer(0, event -> refresh());
  private final Map<Debuggee, List<ThreadState>> threads = new HashMap<>();
  private final Subscription following;
  private List<Object> shown = List.of();

  StackPad(Sessions sessions, Icons icons, Menus menus) {
    super("Threads and frames", icons);
    this.sessions = sessions;
    tree.onChosen(this::choose);
    menus.attachContextMenu(tree.component(), "/Graft/Debugger/StackMenu");
    panel.add(menus.toolbar("/Graft/Debugger/Toolbar"), BorderLayout.NORTH);
    panel.add(Widgets.scrolling(tree.component()));
    refreshing.setRepeats(false);
    following = sessions.onThreads(() -> refreshIn(MILLIS_TO_SETTLE));
    refresh();
  }

  private void refreshIn(int millis) {
    refreshing.setInitialDelay(millis);
    refreshing.restart();
  }

  private void refresh() {
    threads.keySet().retainAll(sessions.all());
    for (Debuggee debuggee : sessions.all()) {
      debuggee.ask(
          Session::threads,
          states -> {
            threads.put(debuggee, states);
            show();
          },
          fault -> {});
    }
    if (sessions.all().isEmpty()) {
      show();
    } else if (!sessions.all().stream().allMatch(Debuggee::isStopped)) {
      refreshIn(MILLIS_WHILE_RUNNING);
    }
  }

  private void show() {
    List<Object> state =
        List.of(
            Map.copyOf(threads),
            sessions.all().stream()
                .map(debuggee -> List.of(debuggee.stops(), debuggee.view().isPresent()))
                .toList());
    if (state.equals(shown)) {
      return;
    }
    shown = state;
    List<Debuggee> all = sessions.all();
    tree.show(
        all.isEmpty()
            ? List.of(Node.message("", "Nothing is being debugged", Node.Tone.QUIET))
            : all.size() == 1 ? threadsOf(all.get(0)) : all.stream().map(this::program).toList());
  }

  private Node program(Debuggee debuggee) {
    Node node = new Node("program " + System.identityHashCode(debuggee), debuggee.name());
    node.icon = "debug";
    node.detail = debuggee.isStopped() ? "stopped" : "running";
    node.subjects.add(debuggee);
    node.opensAtFirst = debuggee.isStopped();
    node.loader = Optional.of((parent, done) -> done.accept(threadsOf(debuggee)));
    return node;
  }

  private List<Node> threadsOf(Debuggee debuggee) {
    Map<Boolean, List<ThreadState>> bySystem =
        threads.getOrDefault(debuggee, List.of()).stream()
            .collect(
                Collectors.partitioningBy(
                    thread ->
                        thread.system()
                            && !debuggee
                                .lastStop()
                                .map(Session.Stop::thread)
                                .equals(Optional.of(thread.id()))));
    Function<Boolean, List<Node>> rows =
        system ->
            bySystem.getOrDefault(system, List.of()).stream()
                .map(thread -> thread(debuggee, thread))
                .toList();
    Node jvm =
        Node.message(
            "system " + System.identityHashCode(debuggee),
            "The JVM's own threads",
            Node.Tone.QUIET);
    jvm.loader = Optional.of((parent, done) -> done.accept(rows.apply(true)));
    return Stream.concat(rows.apply(false).stream(), Stream.of(jvm)).toList();
  }

  private Node thread(Debuggee debuggee, ThreadState thread) {
    Node node =
        new Node("thread " + System.identityHashCode(debuggee) + " " + thread.id(), thread.name());
    node.icon = thread.deadlocked() ? "error" : thread.suspended() ? "thread-stopped" : "thread";
    node.detail = (thread.virtual() ? "virtual, " : "") + thread.state();
    node.show(thread.deadlocked() ? "deadlocked" : "", Node.Tone.FAULT);
    node.subjects.addAll(List.of(debuggee, thread));
    node.opensAtFirst =
        debuggee
            .view()
            .map(View::thread)
            .or(() -> debuggee.lastStop().map(Session.Stop::thread))
            .equals(Optional.of(thread.id()));
    if (thread.suspended()) {
      List<Node> locks =
          Stream.concat(
                  Stream.of(thread.waitsFor())
                      .filter(lock -> !lock.isEmpty())
                      .map(lock -> "waits for " + lock),
                  thread.holds().stream().map(lock -> "holds " + lock))
              .map(
                  text -> {
                    Node lock = Node.message(node.key + text, text, Node.Tone.QUIET);
                    lock.icon = "lock";
                    return lock;
                  })
              .toList();
      node.loader =
          Optional.of(
              (parent, done) ->
                  debuggee.ask(
                      session -> session.depth(thread.id()),
                      depth ->
                          frames(
                              debuggee,
                              thread.id(),
                              parent.key,
                              0,
                              depth,
                              rows ->
                                  done.accept(
                                      Stream.concat(locks.stream(), rows.stream()).toList())),
                      fault -> {}));
    }
    return node;
  }

  /** The first page of frames from {@code from}, and one row for each further page. */
  private void frames(
      Debuggee debuggee, long thread, String key, int from, int end, Consumer<List<Node>> done) {
    debuggee.ask(
        session -> session.frames(thread, from, PAGE),
        frames -> {
          List<Node> rows = new ArrayList<>();
          frames.forEach(
              frame -> rows.add(frame(debuggee, new Spot(thread, from + rows.size()), key, frame)));
          for (int start = from + PAGE; start < end; start += PAGE) {
            int first = start;
            Node page =
                new Node(
                    key + "/from " + first,
                    "frames " + first + "…" + (Math.min(end, first + PAGE) - 1));
            page.loader =
                Optional.of(
                    (parent, filled) -> frames(debuggee, thread, key, first, first, filled));
            rows.add(page);
          }
          done.accept(rows);
        },
        fault -> {});
  }

  private Node frame(Debuggee debuggee, Spot spot, String key, Frame frame) {
    Frame.Place place = frame.place();
    Node node =
        new Node(
            key + "/" + spot.index(),
            place.method() + (place.line() > 0 ? ":" + place.line() : ""));
    node.icon = place.source().isPresent() ? "stack-frame-own" : "stack-frame";
    node.detail =
        place
            .type()
            .substring(place.type().lastIndexOf('.') + 1)
            .replaceFirst("\\$\\$Lambda.*", " lambda");
    node.show(
        place.outdated() ? "old code" : "",
        place.outdated()
            ? Node.Tone.FAULT
            : place.source().isPresent() ? Node.Tone.PLAIN : Node.Tone.QUIET);
    node.subjects.addAll(List.of(debuggee, frame, spot));
    node.wantsSelection =
        sessions.current().equals(Optional.of(debuggee))
            && debuggee
                .view()
                .map(view -> new Spot(view.thread(), view.index()))
                .equals(Optional.of(spot));
    return node;
  }

  private void choose(Node node) {
    node.subject(Debuggee.class)
        .ifPresent(
            debuggee ->
                node.subject(Spot.class)
                    .ifPresentOrElse(
                        spot -> debuggee.look(spot.thread(), spot.index(), true),
                        () -> sessions.choose(debuggee)));
  }

  @Override
  public void dispose() {
    refreshing.stop();
    following.close();
  }
}
