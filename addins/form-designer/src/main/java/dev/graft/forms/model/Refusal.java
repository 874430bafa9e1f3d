package dev.graft.forms.model;

/** An edit that cannot be made. Its message is a sentence for the user. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }
}
