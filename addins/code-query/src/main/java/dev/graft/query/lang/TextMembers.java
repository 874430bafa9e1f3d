package dev.graft.query.lang;

import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The members of texts. There are no regular expressions, which a hostile rule could make run for
 * ever.
 */
final class TextMembers {
  static final List<Proposal> ALL =
      List.of(
          member(
              "like",
              "\"pattern\"",
              "Boolean",
              "Whether all of it matches, where `*` is any text and `?` any character."),
          member("startsWith", "\"text\"", "Boolean", "Whether it starts so."),
          member("endsWith", "\"text\"", "Boolean", "Whether it ends so."),
          member("contains", "\"text\"", "Boolean", "Whether that is a part of it."),
          member("length", "", "Number", "Its characters."),
          member("take", "count", "Text", "Its first characters."),
          member("lower", "", "Text", "In lower case."),
          member("upper", "", "Text", "In upper case."));

  private TextMembers() {}

  static Proposal member(String name, String parameter, String type, String description) {
    return new Proposal(name, Proposal.Role.MEMBER, parameter, type, description);
  }

  /** For the members that test a text against another. */
  static @Nullable BiPredicate<String, String> test(String name) {
    return switch (name) {
      case "like" -> (text, pattern) -> Wildcards.matches(pattern, text);
      case "startsWith" -> String::startsWith;
      case "endsWith" -> String::endsWith;
      case "contains" -> String::contains;
      default -> null;
    };
  }

  static Code compile(Translator translator, Node.Member member, Code target) {
    String name = member.name().text();
    BiPredicate<String, String> test = test(name);
    if (test != null) {
      Code other = translator.compile(Translator.argument(member, "\"text\""), Sort.TEXT);
      return new Code(
          Sort.BOOLEAN,
          run -> {
            if (!(target.value(run) instanceof String text
                && other.value(run) instanceof String part)) {
              return false;
            }
            if (text.length() * (long) part.length() > Run.MAX_TEXT) {
              run.check();
            }
            return test.test(text, part);
          });
    } else if (name.equals("take")) {
      Code count = translator.compile(Translator.argument(member, "1"), Sort.NUMBER);
      return new Code(
          Sort.TEXT,
          run ->
              target.value(run) instanceof String text && count.value(run) instanceof Double length
                  ? run.text(
                      text.substring(0, Math.max(0, Math.min(text.length(), length.intValue()))))
                  : null);
    }
    Code code =
        switch (name) {
          case "length" ->
              new Code(
                  Sort.NUMBER,
                  run ->
                      target.value(run) instanceof String text ? Code.number(text.length()) : null);
          case "lower" ->
              new Code(
                  Sort.TEXT,
                  run ->
                      target.value(run) instanceof String text
                          ? run.text(text.toLowerCase(Locale.ROOT))
                          : null);
          case "upper" ->
              new Code(
                  Sort.TEXT,
                  run ->
                      target.value(run) instanceof String text
                          ? run.text(text.toUpperCase(Locale.ROOT))
                          : null);
          default -> throw Translator.noSuchMember(member, Sort.TEXT, ALL, "");
        };
    Translator.noArgument(member);
    return code;
  }
}
