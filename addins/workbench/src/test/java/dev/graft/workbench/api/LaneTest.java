package dev.graft.workbench.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class LaneTest {
  @Test
  void onlyTheLatestQuestionIsAnswered() throws Exception {
    List<String> log = new CopyOnWriteArrayList<>();
    CompletableFuture<Void> allAsked = new CompletableFuture<>();
    CompletableFuture<Boolean> busy = new CompletableFuture<>();
    Lane lane = new Lane(busy::completeExceptionally);
    EventQueue.invokeAndWait(
        () -> {
          for (String name : List.of("first", "overtaken", "latest")) {
            lane.ask(
                progress -> {
                  allAsked.join();
                  log.add(name + (progress.isCancelled() ? " is cancelled" : " runs"));
                  return name;
                },
                answer -> {
                  log.add(answer + " is answered");
                  busy.complete(lane.isBusy());
                });
          }
        });
    allAsked.complete(null);
    assertThat(busy.get(1, TimeUnit.MINUTES)).isFalse();
    assertThat(log).containsExactly("first is cancelled", "latest runs", "latest is answered");
  }
}
