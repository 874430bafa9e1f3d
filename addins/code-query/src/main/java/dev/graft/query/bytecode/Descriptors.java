package dev.graft.query.bytecode;

/** Checks descriptors as they are read, so that no later use of one can fail. */
final class Descriptors {
  private Descriptors() {}

  static boolean isValid(String descriptor, boolean method) {
    int at = 0;
    if (method) {
      at = descriptor.startsWith("(") ? 1 : -1;
      while (at > 0 && !descriptor.startsWith(")", at)) {
        at = skipType(descriptor, at, "BCDFIJSZ");
      }
      if (at++ < 0) {
        return false;
      }
    }
    return skipType(descriptor, at, method ? "BCDFIJSZV" : "BCDFIJSZ") == descriptor.length();
  }

  /** The offset after the type at {@code start}, or -1 if there is none. */
  private static int skipType(String descriptor, int start, String primitives) {
    int at = start;
    while (descriptor.startsWith("[", at)) {
      at++;
    }
    if (descriptor.startsWith("L", at)) {
      int end = descriptor.indexOf(';', at);
      return end > at + 1 ? end + 1 : -1;
    }
    return at < descriptor.length() && primitives.indexOf(descriptor.charAt(at)) >= 0 ? at + 1 : -1;
  }
}
