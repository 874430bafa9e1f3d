package dev.graft.forms.model;

/**
 * A listener that calls a handwritten method. One that has a single method is a method reference,
 * and its {@code adapter}, {@code method} and {@code eventType} are empty.
 *
 * @param adder such as {@code addMouseListener}
 * @param target the handwritten method
 */
public record Handler(
    String adder, String adapter, String method, String eventType, String target) {
  public boolean isForSameEvent(Handler other) {
    return adder.equals(other.adder) && method.equals(other.method);
  }

  public Handler calling(String name) {
    return new Handler(adder, adapter, method, eventType, name);
  }
}
