package dev.graft.explorer.run;

import dev.graft.core.api.Addins;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.Trust;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.SwingUtilities;

/** Asks for trust when something has been refused, and keeps the menu in step with the answer. */
final class TrustPrompt implements Runnable, AutoCloseable {
  /** Trusts the open folder, or withdraws the trust, as its codon's {@code data-trusted} says. */
  record Decide(Trust trust, OpenFolder folder, Notifications notifications, Codon codon)
      implements Runnable {
    @Override
    public void run() {
      boolean trusted = codon.flag("data-trusted");
      folder.path().ifPresent(path -> trust.set(path, trusted));
      notifications.status(trusted ? "This folder is trusted" : "This folder is no longer trusted");
    }
  }

  private final Trust trust;
  private final Addins addins;
  private final OpenFolder folder;
  private final Workbench workbench;
  private final Notifications notifications;
  private final List<Subscription> subscriptions = new ArrayList<>();

  /**
   * Asked once, until there is an answer or another folder: one build may be refused many times.
   */
  private final Set<Path> asked = ConcurrentHashMap.newKeySet();

  TrustPrompt(
      Trust trust,
      Addins addins,
      OpenFolder folder,
      Workbench workbench,
      Notifications notifications) {
    this.addins = addins;
    this.trust = trust;
    this.folder = folder;
    this.workbench = workbench;
    this.notifications = notifications;
  }

  @Override
  public void run() {
    subscriptions.add(trust.onRequest(this::ask));
    subscriptions.add(trust.onChange(() -> SwingUtilities.invokeLater(this::update)));
    subscriptions.add(folder.onChange(this::update));
    subscriptions.add(folder.onChange(trust::forgetAttempt));
    // The work may be that of an addin which has gone.
    subscriptions.add(addins.onChange(trust::forgetAttempt));
    update();
  }

  @Override
  public void close() {
    subscriptions.forEach(Subscription::close);
    trust.forgetAttempt();
  }

  private void update() {
    // The menu may have given the answer.
    asked.stream()
        .filter(trust::isTrusted)
        .map(TrustPrompt::question)
        .forEach(notifications::dismiss);
    asked.clear();
    Optional<Boolean> trusted = folder.path().map(trust::isTrusted);
    workbench.setState("trusted", trusted.orElse(false));
    workbench.setState("untrusted", !trusted.orElse(true));
  }

  private static String question(Path folder) {
    return "Trust " + folder.getFileName() + "?";
  }

  private void ask(Trust.Request request) {
    if (asked.add(request.folder())) {
      notifications.show(
          Severity.WARNING,
          question(request.folder()),
          "This folder wants to run "
              + request.code()
              + ", which can do anything that you can. Until you trust it, none of its code runs.",
          new Notifications.Choice("Trust", () -> trust.set(request.folder(), true)),
          new Notifications.Choice("Not Now", trust::forgetAttempt));
    }
  }
}
