package dev.graft.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class LaneTest {
  @Test
  void onlyTheLatestQuestionIsAnswered() throws Exception {
    Deque<Runnable> threads = new ArrayDeque<>();
    List<String> log = new ArrayList<>();
    Lane lane = new Lane(threads::add, failure -> log.add("failed"));
    for (String name : List.of("first", "overtaken", "latest")) {
      lane.ask(
          progress -> {
            log.add(name + (progress.isCancelled() ? " is cancelled" : " runs"));
            return name;
          },
          answer -> log.add(answer + " is answered"));
    }
    while (!threads.isEmpty()) {
      threads.remove().run();
      EventQueue.invokeAndWait(() -> {});
    }
    assertThat(log).containsExactly("first is cancelled", "latest runs", "latest is answered");
    assertThat(lane.isBusy()).isFalse();
  }
}
